import { adoptScheme } from '../../core/study/edits/updateScheme';
import { isPlaced } from '../../core/study/landmarks';
import { exportFile } from '../export/exportFile';
import { chooseFiles } from '../files/chooseFiles';
import { ask } from '../state/dialogs.svelte';
import { perform } from '../state/perform.svelte';
import { session } from '../state/session.svelte';

const FILTER = { name: 'Morphoplate project or scheme', extensions: ['mplate'] };

/** Replaces the scheme with that of a project that the user chooses. */
export async function loadScheme(): Promise<void> {
  const [path] = await chooseFiles({
    title: 'Take the scheme of a project',
    mode: 'file',
    filters: [FILTER],
  });
  if (path === undefined) return;
  const read = await perform(
    'readScheme',
    { path },
    { doing: 'Reading the scheme', failed: 'Could not read the scheme' },
  );
  if (!read) return;
  if (session.specimens.some(({ landmarks }) => landmarks.some(isPlaced))) {
    const message =
      'Points already placed keep their numbers, so both schemes must list the landmarks in the same order.';
    if ((await ask('Replace the scheme?', message, ['Cancel', 'Replace'])) !== 'Replace') return;
  }
  await session.edit('Take over the scheme', adoptScheme(read.value));
}

export async function saveScheme(): Promise<void> {
  const request = { what: 'the scheme', name: `${session.study.name} scheme`, filter: FILTER };
  await exportFile(request, 'saveScheme', (path) => ({ path }));
}
