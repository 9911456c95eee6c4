import * as z from 'zod';

import type { EmbeddedMorph } from '../../figures/grids/photographFigure';
import { morphPhotographs } from '../../image/warp/morphPhotographs';
import { comparedSettings } from '../../shape/deformation/kernelComparison';
import { superimpose } from '../../shape/superimpose';
import { averageSettings, type DeformSettings } from '../../study/settings/deform';
import { shownStudy } from '../../study/subsets';
import { writeWarpedPhotograph } from '../export/writeWarpedPhotograph';
import { calibratedScales } from '../images/calibration';
import { embedWithCover } from '../images/encodeImage';
import { job, type JobContext, method, privateJob, viewJob } from '../operation';
import { reportMedia as media } from '../reportMedia';

const PREVIEW_SIDE = 1100;
const PANEL_SIDE = 700;

/** A step of the morph that the settings describe, or their average photograph. */
const picture = z.union([z.object({ position: z.number().min(0).max(1) }), z.literal('average')]);
type Picture = z.output<typeof picture>;

function settingsFor(wanted: Picture, { study }: JobContext): [DeformSettings, number] {
  const { deform } = study.settings;
  return wanted === 'average' ? [averageSettings(deform), 1] : [deform, wanted.position];
}

async function preview(
  { study, onProgress }: JobContext,
  settings: DeformSettings,
  position: number,
  maxSide: number,
): Promise<EmbeddedMorph> {
  const album = {
    specimens: study.specimens,
    superimposition: superimpose(study, { onProgress }),
    media,
  };
  const { raster, ...morph } = await morphPhotographs(album, settings, {
    position,
    maxSide,
    onProgress,
  });
  return { ...morph, ...(await embedWithCover(raster)) };
}

const writePhotographJob = privateJob(
  async ({ path, wanted }: { path: string; wanted: Picture }, context) => {
    const [settings, position] = settingsFor(wanted, context);
    await writeWarpedPhotograph(shownStudy(context.study), settings, path, {
      position,
      onProgress: context.onProgress,
    });
  },
);

export const photographs = {
  writePhotographJob,

  calibratedScales: job(z.array(z.string()), (keys, { study, onProgress }) =>
    calibratedScales(study, keys, onProgress),
  ),

  warpedPhotograph: viewJob(picture, (wanted, context) =>
    preview(context, ...settingsFor(wanted, context), PREVIEW_SIDE),
  ),

  kernelPhotographs: viewJob(z.void(), async (_, context) => {
    const morphs: EmbeddedMorph[] = [];
    for (const settings of comparedSettings(context.study.settings.deform)) {
      morphs.push(await preview(context, { ...settings, crossFade: false }, 1, PANEL_SIDE));
    }
    return morphs;
  }),

  saveWarpedPhotograph: method(
    z.object({ path: z.string(), wanted: picture }),
    ({ path, wanted }, { workbench, run }) =>
      run(writePhotographJob, { path: workbench.access.writable(path), wanted }),
  ),
};
