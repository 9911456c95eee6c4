import { counted } from '../../core/common/words';
import { offerCalibration } from '../digitise/calibrate';
import { chooseFiles } from '../files/chooseFiles';
import { mayLeaveStudy } from '../files/projectActions';
import { openDialog } from '../state/dialogs.svelte';
import { perform } from '../state/perform.svelte';
import { session } from '../state/session.svelte';
import { toast } from '../state/toasts.svelte';
import PassedOverDialog from './PassedOverDialog.svelte';

const IMAGES = {
  name: 'Photographs',
  extensions: ['jpg', 'jpeg', 'png', 'tif', 'tiff', 'bmp', 'webp'],
};

/** Makes a specimen of each photograph, in a new study or in the open one. */
export async function importPhotographs(paths: string[], append: boolean): Promise<void> {
  if (paths.length === 0 || (!append && !(await mayLeaveStudy()))) return;
  const before = append ? session.specimens.length : 0;
  const wording = { doing: 'Listing photographs', failed: 'Could not take in the photographs' };
  const done = await perform('importPhotographs', { paths, append }, wording);
  if (!done) return;
  const [keys, passedOver] = [session.specimens.slice(before).map(({ key }) => key), done.value];
  if (passedOver.length > 0) await openDialog(PassedOverDialog, { taken: keys.length, passedOver });
  else if (append) toast(`Added ${counted(keys.length, 'photograph')}`);
  await offerCalibration(keys);
}

export async function newFromPhotographs(): Promise<void> {
  await importPhotographs(
    await chooseFiles({ title: 'Choose the folder of photographs', mode: 'folder' }),
    false,
  );
}

export async function addPhotographs(): Promise<void> {
  await importPhotographs(
    await chooseFiles({ title: 'Add photographs', mode: 'files', filters: [IMAGES] }),
    true,
  );
}
