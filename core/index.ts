// The library. Whatever is exported here must keep working in every later release.
// A script may change its study or matrix in place, so it gets the functions that remember nothing.
import { createStudy as create } from './study/createStudy';
import { type LibraryStudy, withVersion1Fields } from './study/project/version1';
import { openStudy as open } from './workbench/project/openStudy';

export { InputError } from './common/InputError';
export type { Kernel, SplineMethod } from './common/splineChoices';
export { VERSION } from './common/version';
export { fromRows, type Matrix, toRows } from './linalg/matrix';
export { procrustesDistance } from './shape/procrustes/fitOnto';
export { superimposeAfresh as superimpose, type Superimposition } from './shape/superimpose';
export { interpolator } from './spline/finiteElement/CellLocator';
export { DataSweep } from './spline/finiteElement/DataSweep';
export { fitFiniteElementSpline } from './spline/finiteElement/fitFiniteElementSpline';
export { fitSpline } from './spline/prepareSpline';
export { prepareSpline } from './spline/prepareSpline';
export { principalWarps } from './spline/principalWarps';
export type { PreparedSpline, PrincipalWarps, Spline, SplineOptions } from './spline/Spline';
export { type ProcrustesAnova, procrustesAnova } from './analyses/model/procrustesAnova';
export { type Pca, principalComponents as pca } from './stats/pca';
export type { NewSpecimen } from './study/createStudy';
export type { Landmark, Point, Scheme, Specimen } from './study/schema';
export { shareKernelWork } from './workbench/shareKernelWork';

export type Study = LibraryStudy;

/** A study of these specimens, with default settings. */
export function createStudy(...args: Parameters<typeof create>): Study {
  return withVersion1Fields(create(...args));
}

/** Opens a project, a landmark file, or a folder of one-specimen files. */
export async function openStudy(
  ...args: Parameters<typeof open>
): Promise<{ study: Study; warnings: string[] }> {
  const { study, warnings } = await open(...args);
  return { study: withVersion1Fields(study), warnings };
}
