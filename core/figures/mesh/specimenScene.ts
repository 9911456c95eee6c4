import type { ShownMesh } from '../../common/Mesh';
import { semilandmarksOf } from '../../study/curves';
import { isPlaced } from '../../study/landmarks';
import type { Scheme, Specimen } from '../../study/schema';
import { canBeNumbered } from '../shapes/shapeMarks';
import type { MeshScene } from './meshFigure';

/** A specimen's mesh with its numbered landmarks and the semilandmarks of its curves. */
export function specimenScene(specimen: Specimen, scheme: Scheme, mesh: ShownMesh): MeshScene {
  const landmarks = specimen.landmarks.flatMap((point, i) =>
    isPlaced(point) ? [{ point, label: String(i + 1), kind: 'landmark' as const }] : [],
  );
  const semilandmarks = scheme.curves
    .flatMap((_, i) => semilandmarksOf(specimen, scheme, i) ?? [])
    .map((point) => ({ point, label: '', kind: 'semilandmark' as const }));
  const styles = [...landmarks, ...semilandmarks];
  const numbered = canBeNumbered(styles);
  return {
    mesh,
    landmarks: { at: styles.map(({ point }) => point), styles, numbered, estimated: [] },
  };
}
