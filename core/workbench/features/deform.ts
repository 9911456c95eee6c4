import * as z from 'zod';

import { deformation } from '../../shape/deformation/deformation';
import { kernelComparison } from '../../shape/deformation/kernelComparison';
import { randomGrids } from '../../shape/deformation/randomGrids';
import { warpAnalysis } from '../../shape/deformation/warpAnalysis';
import { superimpose } from '../../shape/superimpose';
import { viewJob } from '../operation';
import { photographs } from './photographs';

export const deform = {
  ...photographs,

  kernelComparison: viewJob(z.void(), (_, { study, onProgress }) =>
    kernelComparison(superimpose(study, { onProgress }), study.settings.deform, { onProgress }),
  ),

  randomGrids: viewJob(
    z.object({
      bendingEnergy: z.number().nonnegative().nullable(),
      firstSeed: z.int().nonnegative(),
      count: z.int().min(1).max(50),
    }),
    (options, { study, onProgress }) =>
      randomGrids(superimpose(study, { onProgress }), study.settings.deform, {
        ...options,
        onProgress,
      }),
  ),

  deformation: viewJob(z.void(), (_, { study, onProgress }) =>
    deformation(superimpose(study, { onProgress }), study.settings.deform, { onProgress }),
  ),

  warpAnalysis: viewJob(
    z.object({ count: z.int().min(1).max(200), withExact: z.boolean().optional() }),
    (options, { study, onProgress }) =>
      warpAnalysis(superimpose(study, { onProgress }), study.settings.deform, {
        ...options,
        onProgress,
      }),
  ),
};
