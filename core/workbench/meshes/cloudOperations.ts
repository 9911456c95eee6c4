import * as z from 'zod';

import { InputError } from '../../common/InputError';
import type { Mesh } from '../../common/Mesh';
import { SURFACE_CELLS } from '../../common/splineChoices';
import { shownMesh } from '../../mesh/shownMesh';
import { refuseOverwritingMedia } from '../disk/overwriting';
import { method, privateJob, type WorkbenchState } from '../operation';
import { refuseOverwritingCloud, saveMesh } from './saveMesh';

const request = z.object({
  path: z.string(),
  cells: z.int().min(SURFACE_CELLS.fewest).max(SURFACE_CELLS.most),
  /** A multiple of the default, or `auto` to cross-validate. */
  smoothing: z.union([z.number().positive(), z.literal('auto')]),
});

type Request = z.output<typeof request>;

/** The surface last shown, so that saving writes exactly that and need not fit it again. */
const latest = new WeakMap<WorkbenchState, { asked: string; mesh: Mesh }>();

const fitCloudJob = privateJob(async ({ path, cells, smoothing }: Request, { onProgress }) => {
  const { fitCloudFile } = await import('./fitCloudFile');
  const strength = smoothing === 'auto' ? { alpha: smoothing } : { smoothing };
  const fitted = await fitCloudFile(path, { cells, ...strength, onProgress });
  return { ...fitted, shown: shownMesh(fitted.mesh) };
});

const saveMeshJob = privateJob(({ mesh, out }: { mesh: Mesh; out: string }) => saveMesh(mesh, out));

export const cloudOperations = {
  fitCloudJob,
  saveMeshJob,

  fitCloud: method(request, async (asked, { workbench, run }) => {
    const { mesh, ...fitted } = await run(fitCloudJob, {
      ...asked,
      path: workbench.access.readable(asked.path),
    });
    latest.set(workbench, { asked: JSON.stringify(asked), mesh });
    return fitted;
  }),

  /** Saves the surface that `fitCloud` last gave, and lets the study name the new file. */
  saveSurface: method(
    z.object({ asked: request, out: z.string() }),
    async ({ asked, out }, { workbench, study, run }) => {
      const target = workbench.access.writable(out);
      const kept = latest.get(workbench);
      if (kept?.asked !== JSON.stringify(asked))
        throw new InputError('That surface is no longer at hand. Fit it again.');
      await refuseOverwritingCloud(asked.path, target);
      await refuseOverwritingMedia(study, target);
      await run(saveMeshJob, { mesh: kept.mesh, out: target });
      workbench.access.allowReading(target);
    },
  ),
};
