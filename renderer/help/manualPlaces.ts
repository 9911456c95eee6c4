import type { ViewName } from '../state/selection.svelte';

/** Where the manual opens, as a page of docs/ and a heading in it. */
export const FIRST_PLACE = 'tutorial.md';

export const VIEW_PLACES: Record<ViewName, string> = {
  Digitise: 'digitising.md',
  Check: 'digitising.md#the-check-view',
  Shapes: 'tutorial.md#3-shapes',
  Deform: 'splines.md#deform',
  Warps: 'splines.md#warps',
  Statistics: 'statistics.md',
  Report: 'tutorial.md#7-report',
};

/** The views that work differently on meshes. */
export const MESH_PLACES: Partial<Record<ViewName, string>> = {
  Digitise: '3d.md#digitising-on-a-mesh',
};
