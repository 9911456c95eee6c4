import { counted } from '../../core/common/words';
import { updateSpecimens } from '../../core/study/edits/edit';
import type { CalibratedScale } from '../../core/workbench/images/calibration';
import { ask } from '../state/dialogs.svelte';
import { perform } from '../state/perform.svelte';
import { session } from '../state/session.svelte';
import { toast } from '../state/toasts.svelte';

async function scalesOf(keys: string[]): Promise<CalibratedScale[] | undefined> {
  const wording = { doing: 'Reading calibrations', failed: 'Could not read the calibrations' };
  return (await perform('calibratedScales', keys, wording))?.value;
}

async function setScales(scales: CalibratedScale[], wanted: number): Promise<boolean> {
  const byKey = new Map(scales.map(({ key, ...scale }) => [key, scale]));
  const edit = updateSpecimens([...byKey.keys()], ({ key }) => ({ ...byKey.get(key) }));
  if (scales.length > 0 && !(await session.edit('Set the scale', edit))) return false;
  const without = wanted - scales.length;
  const rest = without > 0 ? `; no calibration in ${counted(without, 'photograph')}` : '';
  toast(`Scale set for ${counted(scales.length, 'specimen')}${rest}`);
  return true;
}

/** Gives each specimen the scale that its own photograph states. */
export async function calibrate(keys: string[]): Promise<boolean> {
  const scales = await scalesOf(keys);
  return scales !== undefined && setScales(scales, keys.length);
}

/** Asks whether to, if any of these specimens' photographs states a scale. */
export async function offerCalibration(keys: string[]): Promise<void> {
  const scales = await scalesOf(keys);
  if (!scales?.length) return;
  const answer = await ask(
    'Use the calibration as the scale?',
    [
      `The size of a pixel is stated in ${counted(scales.length, 'photograph')}, by the microscope or by ImageJ.`,
      'It is wrong if the picture was resized afterwards, or the wrong objective was selected, so compare it with a scale bar. The Scale tool shows it, and can apply it later.',
    ],
    ['Not now', 'Use the calibration'],
  );
  if (answer === 'Use the calibration') await setScales(scales, keys.length);
}
