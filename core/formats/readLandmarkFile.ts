import { markMissing } from './coordinates/markMissing';
import { restoreSizes } from './coordinates/restoreSizes';
import { stemOf } from './fileNames';
import { tidyClassifiers } from './joining/tidyClassifiers';
import type { LandmarkFile } from './LandmarkFile';
import { readContent } from './readContent';
import { quoted, type Reading } from './Reading';

function nameSpecimens({ specimens }: LandmarkFile, fileName: string): void {
  const stem = stemOf(fileName);
  specimens.forEach((specimen, i) => {
    specimen.id ||= stemOf(specimen.image ?? '');
    specimen.id ||= specimens.length === 1 ? stem : `${stem}_${i + 1}`;
  });
}

/**
 * Reads a landmark file of any format. The y axis is left as the file has it: see `yDown`.
 * Warnings and open questions gather in `reading`.
 */
export async function readLandmarkFile(bytes: Uint8Array, reading: Reading): Promise<LandmarkFile> {
  const { options, understood } = reading;
  let file = await readContent(bytes, reading);
  if (reading.numbers.doubt() && reading.numbers.proven) {
    reading.restart(reading.numbers.proven);
    file = await readContent(bytes, reading);
  }
  if (file.specimens.length === 0) throw reading.error(null, 'the file holds no specimens.');
  if (options.dimensions !== undefined && options.dimensions !== file.dimensions) {
    const conflict = `its points have ${file.dimensions} coordinates, not ${options.dimensions}.`;
    throw reading.error(null, `${conflict} Leave the dimensions to the file. (--dimensions)`);
  }
  const doubt = reading.numbers.doubt();
  if (doubt) {
    understood.decimal = doubt.text.includes(',') ? 'comma' : 'point';
    reading.ask(
      'decimal',
      `${quoted(doubt.text)} on line ${doubt.line} may be a decimal or have its thousands ` +
        'marked. Choose the decimal mark.',
    );
  }
  nameSpecimens(file, reading.fileName);
  const yDown = (options.yDirection ?? (file.yDown ? 'down' : 'up')) === 'down';
  understood.yDirection = yDown ? 'down' : 'up';
  const specimens = restoreSizes(tidyClassifiers(markMissing(file, reading), reading), reading);
  return { ...file, specimens, yDown };
}
