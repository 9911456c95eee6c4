// The library. Whatever is exported here must keep working in every later release.
// A script may change its study or matrix in place, so it gets the functions that remember nothing.
export { InputError } from './common/InputError';
export type { Kernel, SplineMethod } from './common/splineChoices';
export { VERSION } from './common/version';
export { fromRows, type Matrix, toRows } from './linalg/matrix';
export { procrustesDistance } from './shape/procrustesDistance';
export { superimposeAfresh as superimpose, type Superimposition } from './shape/superimpose';
export { interpolator } from './spline/finiteElement/CellLocator';
export { DataSweep } from './spline/finiteElement/DataSweep';
export { fitFiniteElementSpline } from './spline/finiteElement/fitFiniteElementSpline';
export { fitSpline } from './spline/fitSpline';
export { prepareSpline } from './spline/prepareSpline';
export { principalWarps } from './spline/principalWarps';
export type { PreparedSpline, PrincipalWarps, Spline, SplineOptions } from './spline/Spline';
export { type ProcrustesAnova, procrustesAnova } from './stats/model/procrustesAnova';
export { type Pca, principalComponents as pca } from './stats/pca';
export { createStudy, type NewSpecimen } from './study/createStudy';
export type { Landmark, Point, Scheme, Specimen, Study } from './study/schema';
export { openStudy } from './workbench/project/openStudy';
export { shareKernelWork } from './workbench/shareKernelWork';
