import type { ShapeChoice } from '../../core/study/settings/deform';
import { shownShapes } from '../state/query.svelte';
import { session } from '../state/session.svelte';

export type DeformTab = 'grid' | 'kernels' | 'photograph' | 'average';

/** What Deform shows. It outlives the view, so that coming back finds it as it was left. */
export const deformView: { tab: DeformTab; kernelsOnPhotograph: boolean } = $state({
  tab: 'grid',
  kernelsOnPhotograph: true,
});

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

/** Text that is the same for equal choices; empty for none. */
export function choiceId(choice: ShapeChoice | null): string {
  return choice ? JSON.stringify(Object.entries(choice).sort()) : '';
}
