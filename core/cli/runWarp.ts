import { resolve } from 'node:path';

import { InputError } from '../common/InputError';
import { counted } from '../common/words';
import { approximationNote } from '../figures/grids/splineWords';
import { addScaled } from '../linalg/matrix';
import { configurationOf } from '../shape/chosenShape';
import { centroidSize } from '../shape/configuration';
import { changeBetween } from '../shape/deformation/deformationGrid';
import { fitSummary, type FitSummary } from '../shape/deformation/fittedChange';
import { splineOptionsFor } from '../shape/deformation/splineOptions';
import { laidOver, subjectOf } from '../shape/deformation/subjectOf';
import { superimpose } from '../shape/superimpose';
import { prepareSpline } from '../spline/prepareSpline';
import type { Study } from '../study/schema';
import { type DeformSettings, deformSettings, type ShapeChoice } from '../study/settings/deform';
import { withinSubset } from '../study/subsets';
import { refuseOverwritingMedia } from '../workbench/disk/overwriting';
import { writeWarpedPhotograph } from '../workbench/export/writeWarpedPhotograph';
import { warpMeshFile } from '../workbench/meshes/warpMeshFile';
import type { AnalysisFlags } from './flags/analysisFlags';
import { shapeChoiceOf } from './flags/namesInFlags';
import type { SplineFlags } from './flags/splineFlags';
import { studyFromFlags } from './flags/studyFromFlags';
import { type OutputFlags, printResult, printWarnings, terminalProgress } from './output';

export interface WarpFlags extends AnalysisFlags, SplineFlags, OutputFlags {
  specimen?: string;
  averageOf?: string;
  to: string;
  out: string;
  position: number;
  exaggeration: number;
  crossFade?: boolean;
  crop?: boolean;
  mesh?: string;
}

type WarpSettings = DeformSettings & { to: ShapeChoice };

interface Written {
  json: object;
  size: string;
  fit: FitSummary;
  warnings: string[];
}

const onProgress = terminalProgress('Warping');

async function warpPhotograph(
  study: Study,
  settings: WarpSettings,
  flags: WarpFlags,
): Promise<Written> {
  if (flags.mesh !== undefined) throw new InputError('--mesh needs a study with 3D landmarks.');
  const { position, out } = flags;
  const { width, height, count, fit, warnings } = await writeWarpedPhotograph(
    study,
    settings,
    out,
    { position, onProgress },
  );
  const size = `${width} × ${height} pixels, from ${counted(count, 'photograph')}`;
  return { json: { width, height, photographs: count }, size, fit, warnings };
}

async function warpMesh(study: Study, settings: WarpSettings, flags: WarpFlags): Promise<Written> {
  const { from, to, kernel, exaggeration } = settings;
  const found = study.specimens.find(({ key }) => from.kind === 'specimen' && key === from.key);
  if (!found || flags.crossFade)
    throw new InputError('Meshes cannot be averaged or faded. Give one --specimen.');
  const specimen = flags.mesh === undefined ? found : { ...found, mesh: resolve(flags.mesh) };
  await refuseOverwritingMedia({ ...study, specimens: [...study.specimens, specimen] }, flags.out);

  const superimposition = superimpose(study, { onProgress });
  const source = configurationOf(superimposition, specimen.key);
  const target = laidOver(
    superimposition,
    specimen,
    subjectOf(study.specimens, superimposition, to).shape,
  );
  const change = changeBetween(source, target);
  const labels = superimposition.points.map(({ label }) => label);
  const prepared = prepareSpline(source, {
    ...splineOptionsFor(source, settings, centroidSize(source)),
    labels,
    onProgress,
  });
  const spline = prepared.fit(addScaled(source, change, flags.position * exaggeration));
  const { vertices, faces, warnings } = await warpMeshFile(specimen, spline, flags.out, onProgress);
  return {
    json: { vertices, faces },
    size: counted(vertices, 'vertex', 'vertices'),
    fit: fitSummary(prepared.fit(change), kernel, source, change),
    warnings: [...spline.warnings, ...warnings],
  };
}

/** The `warp` command. What a project shows in Deform plays no part: only the flags do. */
export async function runWarp(file: string, from: string, flags: WarpFlags): Promise<void> {
  const { warnings: reading, ...opened } = await studyFromFlags(file, flags);
  const study = withinSubset(opened.study, opened.subset);
  printWarnings(reading);
  const { kernel, lambda, method, subset, exaggeration, crossFade, out } = flags;
  const settings = {
    ...deformSettings.parse({
      kernel,
      smoothing: lambda,
      method,
      crossFade,
      cropPhotograph: flags.crop ?? false,
    }),
    subset: subset ?? null,
    exaggeration,
    from: shapeChoiceOf(study, from),
    to: shapeChoiceOf(study, flags.to),
  };
  const warp = study.scheme.dimensions === 3 ? warpMesh : warpPhotograph;
  const { json, size, fit, warnings } = await warp(study, settings, flags);
  onProgress(1);
  const approximation = approximationNote(fit);
  const notes = [
    ...superimpose(study).warnings,
    ...warnings,
    ...(approximation ? [approximation] : []),
  ];
  printWarnings(notes);
  printResult(
    flags,
    { out, ...json, warnings: [...reading, ...notes] },
    () => `Wrote ${out}: ${size}`,
  );
}
