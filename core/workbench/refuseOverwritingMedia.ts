import { existsSync } from 'node:fs';
import { basename } from 'node:path';

import { InputError } from '../common/InputError';
import type { Study } from '../study/schema';
import { isSameFile } from './isSameFile';

/** A warped copy written over its original would destroy what the landmarks were placed on. */
export async function refuseOverwritingMedia({ specimens }: Study, path: string): Promise<void> {
  if (!existsSync(path)) return;
  for (const { id, image, mesh } of specimens) {
    for (const file of [image, mesh]) {
      if (file === null || !(await isSameFile(path, file))) continue;
      throw new InputError(
        `${basename(path)} is the original of specimen ${id}. Choose another name.`,
      );
    }
  }
}
