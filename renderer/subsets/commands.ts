// What can be done with the selected specimens. Each is one step to undo.
import { counted } from '../../core/common/words';
import { removeSpecimens, updateSettings, updateSpecimens } from '../../core/study/edits/edit';
import type { Subset } from '../../core/study/schema';
import type { Command } from '../state/Command';
import { openDialog } from '../state/dialogs.svelte';
import { selection } from '../state/selection.svelte';
import { session } from '../state/session.svelte';
import { toast } from '../state/toasts.svelte';
import ClassifyDialog from './ClassifyDialog.svelte';
import SubsetDialog from './SubsetDialog.svelte';

const chosenKeys = (): string[] => selection.chosen.map(({ key }) => key);

function chosenInWords(): string {
  const { length } = selection.chosen;
  return length === 1 ? 'the specimen' : counted(length, 'specimen');
}

/** Excludes them all, unless all are excluded already. */
export function toggleIncluded(): void {
  const included = selection.chosen.every((each) => !each.included);
  void session.edit(
    `${included ? 'Include' : 'Exclude'} ${chosenInWords()}`,
    updateSpecimens(chosenKeys(), () => ({ included })),
  );
}

export function toggleMirrored(): void {
  const mirrored = selection.chosen.some((each) => !each.mirrored);
  const label = `${mirrored ? 'Mirror' : 'Stop mirroring'} ${chosenInWords()}`;
  toast(`Analyses ${mirrored ? 'now mirror' : 'no longer mirror'} ${chosenInWords()}.`);
  void session.edit(
    label,
    updateSpecimens(chosenKeys(), () => ({ mirrored })),
  );
}

export function classify(): Promise<unknown> {
  return openDialog(ClassifyDialog, { keys: chosenKeys() });
}

function remove(): void {
  const { chosen, listed, index } = selection;
  const gone = new Set(chosenKeys());
  const [label, words] = [`Remove ${chosenInWords()}`, chosenInWords()];
  toast(
    chosen.length === 1
      ? `Removed ${selection.nameOf(chosen[0])}. Undo brings it back.`
      : `Removed ${words}. Undo brings them back.`,
  );
  const nearestFirst = [...listed.slice(index + 1), ...listed.slice(0, index + 1).reverse()];
  selection.key = nearestFirst.find(({ key }) => !gone.has(key))?.key ?? null;
  void session.edit(label, removeSpecimens([...gone]));
}

export function showSubset(subset: string | null): Promise<boolean> {
  return session.edit('Choose the subset', updateSettings('shapes', { subset }));
}

/** Asks for a new subset, starting from the selection or else the search. Resolves with its name. */
export function newSubset(): Promise<string | undefined> {
  const keys = selection.chosen.length > 1 ? chosenKeys() : null;
  // What she searched in the list was found within the subset that it shows.
  const base = !keys && selection.search.trim() !== '' ? selection.subset : undefined;
  const subset: Subset = {
    name: '',
    conditions: base?.conditions ?? [],
    search: keys ? '' : `${base?.search ?? ''} ${selection.search}`.trim(),
    keys: keys ?? base?.keys ?? null,
    points: '',
  };
  return openDialog(SubsetDialog, { subset, replacing: null });
}

export async function newShownSubset(): Promise<void> {
  const name = await newSubset();
  if (name === undefined) return;
  Object.assign(selection, { search: '', key: selection.key });
  await showSubset(name);
}

export function editSubset(subset: Subset): Promise<unknown> {
  return openDialog(SubsetDialog, { subset, replacing: subset.name });
}

const hasChosen = (): boolean => selection.chosen.length > 0;
const isSighted = (): boolean => hasChosen() && selection.blindSeed === null;
const ON_CHOSEN = { menu: 'Edit', group: 'specimen', enabled: hasChosen } as const;

export const selectionCommands: Command[] = [
  {
    ...ON_CHOSEN,
    id: 'select-listed',
    label: 'Select all listed specimens',
    run: () => selection.choose(selection.listed.map(({ key }) => key)),
  },
  {
    ...ON_CHOSEN,
    id: 'include',
    label: 'Exclude or include specimen',
    shortcut: 'CmdOrCtrl+E',
    run: toggleIncluded,
  },
  { ...ON_CHOSEN, id: 'mirror', label: 'Mirror specimen, or stop', run: toggleMirrored },
  {
    ...ON_CHOSEN,
    id: 'classify',
    label: 'Give a classifier value…',
    run: classify,
    enabled: isSighted,
  },
  { ...ON_CHOSEN, id: 'remove', label: 'Remove specimen', run: remove },
  {
    menu: 'Study',
    group: 'study',
    id: 'new-subset',
    label: 'New subset…',
    run: newShownSubset,
    enabled: isSighted,
  },
];
