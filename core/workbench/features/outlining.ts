import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { liveWire } from '../../image/outline/liveWire';
import { outlineObject } from '../../image/outline/outlineObject';
import { outlineFaults } from '../../shape/fourier/outlineFaults';
import { rebuiltOutlines } from '../../shape/fourier/rebuiltOutlines';
import { notAnalysed } from '../../shape/chosenShape';
import { analysedShapes } from '../../shape/superimpose';
import { EXCLUDED } from '../../shape/Superimposition';
import type { Specimen, Study } from '../../study/schema';
import { job, method, privateJob } from '../operation';
import { outlineAll, photographOf } from '../outlining/outlineAll';
import { suggestTrace } from '../outlining/suggestTrace';

const byKey = z.object({ key: z.string() });
const point = z.array(z.number()).length(2);

function specimenOf({ specimens }: Study, key: string): Specimen {
  const specimen = specimens.find((each) => each.key === key);
  if (!specimen) throw new InputError('That specimen is no longer in the study.');
  return specimen;
}

const outlineAllJob = privateJob((_: null, { study, onProgress }) =>
  outlineAll(study, { onProgress }),
);

export const outlining = {
  outlineAllJob,

  outlineAll: method(z.void(), async (_, { run, commit }) => {
    const { study, outlined, warnings } = await run(outlineAllJob, null);
    if (outlined.length > 0) commit(study, 'Outline the photographs');
    return { outlined, warnings };
  }),

  /** The outline of the object around a point or, without one, of the likeliest specimen. */
  findOutline: job(byKey.extend({ inside: point.optional() }), async ({ key, inside }, { study }) =>
    outlineObject(await photographOf(specimenOf(study, key)), inside),
  ),

  liveWire: job(
    byKey.extend({ from: point.nullable(), to: point, reach: z.number().nonnegative() }),
    async ({ key, from, to, reach }, { study }) =>
      liveWire(await photographOf(specimenOf(study, key)), from, to, reach),
  ),

  suggestTrace: job(
    byKey.extend({ curve: z.int().nonnegative() }),
    async ({ key, curve }, { study, onProgress }) => ({
      ...{ key, curve },
      ...(await suggestTrace(study, specimenOf(study, key), curve, onProgress)),
    }),
  ),

  checkOutlines: job(z.void(), (_, { study }) => {
    const single = analysedShapes(study, { upTo: 'aligned' });
    const { specimens, distances, leftOut, sizeProblem } = single;
    return {
      faults: outlineFaults(single).map(({ specimen: { key }, ...fault }) => ({ key, ...fault })),
      ranking: specimens
        .map(({ key }, i) => ({ key, distance: distances[i] }))
        .sort((a, b) => b.distance - a.distance),
      leftOut: leftOut.filter(({ reason }) => reason !== EXCLUDED),
      hasUnevenScales: sizeProblem !== null,
    };
  }),

  /** One aligned outline and the mean. */
  outlineAndMean: job(byKey, ({ key }, { study }) => {
    const single = analysedShapes(study, { upTo: 'aligned' });
    const row = single.specimens.findIndex((each) => each.key === key);
    if (row < 0) throw notAnalysed(single, key);
    const { mean, drawn } = rebuiltOutlines(single, [row]);
    return { key, from: mean, to: drawn[0].outline };
  }),
};
