import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { findRuler } from '../../image/ruler/findRuler';
import type { Study } from '../../study/schema';
import { job } from '../operation';
import { readPhotograph } from '../outlining/outlineAll';

const point = z.array(z.number()).length(2);

function imageOf({ specimens }: Study, key: string): string {
  const image = specimens.find((each) => each.key === key)?.image;
  if (!image) throw new InputError('That specimen has no photograph, or has left the study.');
  return image;
}

export const scaling = {
  /** Where the two marks on another specimen's ruler are in this one's photograph, if anywhere. */
  findRuler: job(
    z.object({ key: z.string(), marked: z.object({ key: z.string(), from: point, to: point }) }),
    async ({ key, marked }, { study, onProgress }) => {
      const known = { ...marked, photograph: await readPhotograph(imageOf(study, marked.key)) };
      return { ends: findRuler(known, await readPhotograph(imageOf(study, key)), onProgress) };
    },
  ),
};
