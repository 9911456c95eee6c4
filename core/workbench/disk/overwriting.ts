import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { basename } from 'node:path';

import { InputError } from '../../common/InputError';
import type { Study } from '../../study/schema';

const existing = (path: string): Promise<string | null> => realpath(path).catch(() => null);

/** Whether both paths lead to one file that exists, through whatever links. */
export async function isSameFile(path: string, other: string | null | undefined): Promise<boolean> {
  const target = await existing(path);
  return target !== null && !!other && target === (await existing(other));
}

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
