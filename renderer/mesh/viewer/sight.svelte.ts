import type { ShownMesh } from '../../../core/common/Mesh';
import type { View } from '../../../core/figures/mesh/Pose';
import { type SightTest, sightTest } from '../../../core/figures/mesh/sightTest';

/** A larger mesh would take a whole frame to scan, so it waits until the view is at rest. */
const MOST_TRIANGLES_LIVE = 200_000;
const REST_MS = 100;

const ALL_SEEN: SightTest = () => true;

/** Which points the mesh leaves in sight, kept up to date. */
export function sight(mesh: () => ShownMesh | null, view: () => View): () => SightTest {
  let test = $state.raw(ALL_SEEN);
  $effect.pre(() => {
    const [shown, from] = [mesh(), view()];
    const update = (): void => void (test = shown ? sightTest(shown, from) : ALL_SEEN);
    if (!shown || shown.triangles.length <= 3 * MOST_TRIANGLES_LIVE) return update();
    const timer = setTimeout(update, REST_MS);
    return () => clearTimeout(timer);
  });
  return () => test;
}
