import * as z from 'zod';

import { colourScale } from '../../figures/mesh/colourScale';
import { meshDeformation, warpedOverSpecimen } from '../../mesh/meshDeformation';
import type { MeshInput } from '../../mesh/meshOnShape';
import { warpsOnMesh } from '../../mesh/warpsOnMesh';
import { COLOURINGS, deformedShapeMesh, isStill, warpShapeMeshes } from '../../report/shapeMeshes';
import { superimpose } from '../../shape/superimpose';
import { shownStudy } from '../../study/subsets';
import { refuseOverwritingMedia } from '../disk/overwriting';
import { type JobContext, method, privateJob, viewJob } from '../operation';
import { outputMeshFormat, saveMesh } from './saveMesh';
import { specimenMesh } from './specimenMesh';

/** The key of the specimen whose mesh is warped; `null` takes the nearest. */
const source = z.string().nullable();
const choice = z.object({ source, colouring: z.enum(COLOURINGS) });
const saving = choice.extend({ path: z.string() });

function inputFor({ study, onProgress }: JobContext, key: string | null): MeshInput {
  return {
    study,
    superimposition: superimpose(study, { onProgress }),
    specimenMesh,
    source: key,
    onProgress,
  };
}

const saveWarpedMeshJob = privateJob(
  async ({ source, colouring, path }: z.output<typeof saving>, context) => {
    outputMeshFormat(path);
    await refuseOverwritingMedia(context.study, path);
    const input = inputFor({ ...context, study: shownStudy(context.study) }, source);
    const result = await meshDeformation(input, context.study.settings.deform);
    const mesh = warpedOverSpecimen(input.superimposition, result);
    const { colours } = colouring === 'plain' ? mesh : colourScale(colouring, result[colouring]);
    await saveMesh({ ...mesh, colours }, path);
  },
);

export const shapeMeshOperations = {
  saveWarpedMeshJob,

  meshDeformation: viewJob(choice, async ({ source, colouring }, context) => {
    const input = inputFor(context, source);
    const result = await meshDeformation(input, context.study.settings.deform);
    const { from, to, specimen, exaggeration, warnings } = result;
    return {
      ...deformedShapeMesh(input.superimposition, result, colouring),
      fromLabel: from.label,
      toLabel: to.label,
      sourceId: specimen.id,
      colouring,
      exaggeration,
      still: isStill(result),
      folded: result.volume.some((ratio) => ratio <= 0),
      warnings,
    };
  }),

  warpOnMesh: viewJob(
    z.object({ source, number: z.int().min(1) }),
    async ({ source, number }, context) => {
      const input = inputFor(context, source);
      const result = await warpsOnMesh(input, context.study.settings.deform, [number]);
      const [shown] = warpShapeMeshes(input.superimposition, result);
      return {
        ...shown,
        number,
        fromLabel: result.from.label,
        sourceId: result.specimen.id,
        warnings: result.warnings,
      };
    },
  ),

  saveWarpedMesh: method(saving, (args, { workbench, run }) =>
    run(saveWarpedMeshJob, { ...args, path: workbench.access.writable(args.path) }),
  ),
};
