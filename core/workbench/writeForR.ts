import { zipSync } from 'fflate';

import { filesForR } from '../analyses/r/filesForR';
import type { OnProgress } from '../common/progress';
import type { Study } from '../study/schema';
import { writeOutput } from './writeOutput';

/** Writes the data and the script as one archive, so that no file of the user's is overwritten unasked. */
export async function writeForR(
  path: string,
  study: Study,
  onProgress?: OnProgress,
): Promise<void> {
  const files = Object.entries(filesForR(study, { onProgress }));
  await writeOutput(
    path,
    zipSync(Object.fromEntries(files.map(([name, text]) => [name, Buffer.from(text)]))),
  );
}
