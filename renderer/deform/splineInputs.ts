import { shownShapes } from '../state/query.svelte';
import { session } from '../state/session.svelte';

/** All that a deformation depends on: every setting but those that change only how it is drawn. */
export function splineInputs(): unknown[] {
  const {
    showExpansion,
    showVectors,
    showLinks,
    showNumbers,
    gridOnPhotograph,
    landmarksOnPhotograph,
    ...computed
  } = session.settings.deform;
  return [...shownShapes(), JSON.stringify(computed)];
}
