import type { Recoverable } from '../../core/workbench/project/readRecovery';
import { api } from '../state/api';
import { ask } from '../state/dialogs.svelte';
import { perform } from '../state/perform.svelte';
import { session } from '../state/session.svelte';
import { openPaths } from './openPaths';
import { mayLeaveStudy } from './projectActions';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function describeUnsaved({ name, time }: Recoverable): string {
  return `${name} has unsaved work from ${WHEN.format(time)}.`;
}

export async function recover({ path }: Recoverable): Promise<void> {
  if (!(await mayLeaveStudy())) return;
  await perform('recover', path, { doing: 'Recovering', failed: 'Could not recover the work' });
}

/** Opens the files named at launch. That skips the first screen, so unsaved work is offered here. */
export async function openOfferedPaths(): Promise<void> {
  const paths = await api.takePathsToOpen();
  if (paths.length > 0 && session.status === null) {
    const { recoverable } = await api.welcome();
    const work =
      recoverable.find(({ projectPath }) => projectPath === paths[0]) ?? recoverable.at(0);
    const later = 'If you leave it for now, the first screen will go on offering it.';
    const answer =
      work &&
      (await ask('Recover unsaved work?', [describeUnsaved(work), later], ['Not now', 'Recover']));
    if (work && answer === 'Recover') return recover(work);
  }
  await openPaths(paths);
}
