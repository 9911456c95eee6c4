import { counted } from '../../core/common/words';
import type { ApiArgs } from '../../core/workbench/Api';
import { chooseFiles } from '../files/chooseFiles';
import { ask, openDialog } from '../state/dialogs.svelte';
import { perform } from '../state/perform.svelte';
import { session } from '../state/session.svelte';
import { toast } from '../state/toasts.svelte';
import ClassifierDialog from './ClassifierDialog.svelte';
import { withoutFlag } from './preview/answersTo';

export type TableKind = ApiArgs<'attachTable'>['kind'];

const SINGULAR = { sliders: 'slider', links: 'link', pairs: 'left-right pair' };

/** Adds a table to the open study, asking for the file unless it is given. */
export async function addTable(kind: TableKind, given?: string): Promise<void> {
  const path =
    given ?? (await chooseFiles({ title: `Add a table of ${kind}`, mode: 'file' })).at(0);
  if (path === undefined) return;
  if (kind === 'classifiers') return void (await openDialog(ClassifierDialog, { path }));
  const wording = { doing: `Reading ${kind}`, failed: `Could not add the ${kind}` };
  const done = await perform('attachTable', { kind, path, options: {} }, wording);
  if (!done) return;
  const outcome = `The study now has ${counted(session.scheme[kind].length, SINGULAR[kind])}`;
  if (done.value.length > 0) await ask(outcome, done.value.map(withoutFlag), ['OK']);
  else toast(outcome);
}

export function addClassifiers(): Promise<void> {
  return addTable('classifiers');
}
