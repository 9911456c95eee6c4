import { fileNameOf } from '../../core/common/fileNames';
import { counted, listed } from '../../core/common/words';
import { PROJECT_EXTENSION } from '../../core/study/project/projectFile';
import type { ApiArgs } from '../../core/workbench/Api';
import { ask } from '../state/dialogs.svelte';
import { perform } from '../state/perform.svelte';
import { session } from '../state/session.svelte';
import { toast } from '../state/toasts.svelte';
import { chooseSavePath } from './chooseFiles';

const PROJECT_FILTER = { name: 'Morphoplate project', extensions: [PROJECT_EXTENSION] };

/** A warning that every save would repeat interrupts only the first. */
async function confirmSave(name: string, warnedBefore: string[]): Promise<void> {
  const warnings = session.status?.saveWarnings ?? [];
  if (warnings.some((each) => !warnedBefore.includes(each)))
    await ask(`Saved ${name}`, warnings, ['OK']);
  else toast(warnings.length > 0 ? `Saved ${name}, without a backup` : `Saved ${name}`);
}

async function write(args: ApiArgs<'saveProject'>): Promise<boolean> {
  const warnedBefore = session.status?.saveWarnings ?? [];
  const done = await perform('saveProject', args, { doing: 'Saving', failed: 'Could not save' });
  const name = fileNameOf(session.status?.path ?? '');
  if (done?.value !== 'changed-on-disk') {
    if (done) await confirmSave(name, warnedBefore);
    return done !== null;
  }
  const answer = await ask(
    `${name} has changed on disk`,
    'Someone else, or another program, has changed it since you opened it. Save your version under ' +
      `another name, or replace theirs, which is then kept as ${name}.bak.`,
    ['Cancel', 'Replace', 'Save as…'],
  );
  if (answer === 'Replace') return write({ overwrite: true });
  return answer === 'Save as…' && saveAs();
}

/** Each resolves with whether the project was saved. */
export function save(): Promise<boolean> {
  return session.status?.path ? write({}) : saveAs();
}

export async function saveAs(): Promise<boolean> {
  const path = await chooseSavePath('Save the project', session.study.name, PROJECT_FILTER);
  return path !== undefined && write({ path });
}

/** Asks about unsaved work. Call it just before anything replaces the open study. */
export async function mayLeaveStudy(): Promise<boolean> {
  await session.refresh();
  if (!session.status?.unsaved) return true;
  const answer = await ask(
    `Save the changes to ${session.study.name}?`,
    'They will be lost if you do not save them.',
    ['Don’t save', 'Cancel', 'Save'],
  );
  return answer === 'Save' ? save() : answer === 'Don’t save';
}

export async function openProject(path: string): Promise<void> {
  if (!(await mayLeaveStudy())) return;
  await perform('openProject', path, { doing: 'Opening', failed: 'Could not open the project' });
}

export async function openSample(name: ApiArgs<'openSample'>): Promise<void> {
  if (!(await mayLeaveStudy())) return;
  await perform('openSample', name, { doing: 'Opening', failed: 'Could not open the sample' });
}

export async function closeStudy(): Promise<boolean> {
  if (!(await mayLeaveStudy())) return false;
  return (
    (await perform('closeStudy', undefined, { doing: 'Closing', failed: 'Could not close' })) !==
    null
  );
}

export async function collectIntoFolder(): Promise<void> {
  if (!session.status?.path && !(await saveAs())) return;
  const wording = { doing: 'Copying images', failed: 'Could not collect the images' };
  const done = await perform('collectIntoFolder', undefined, wording);
  if (!done || !(await save())) return;
  const { copied, notFound } = done.value;
  const summary = `${counted(copied, 'file')} copied into the project’s folder.`;
  const rest =
    notFound.length > 0
      ? `Not found, and so not copied: ${listed(notFound.map(fileNameOf))}.`
      : 'The folder now holds all that the project needs, and can be moved as a whole.';
  await ask('Collected into folder', [summary, rest], ['OK']);
}
