import { defineLandmark } from '../../study/createStudy';
import type { Study } from '../../study/schema';

/**
 * The study with each curve's points after the landmarks, as tpsUtil and geomorph number them.
 * `undefined` unless every digitised specimen has the same counts.
 */
export function curvesAsLandmarks(study: Study): Study | undefined {
  const { scheme } = study;
  const digitised = study.specimens.filter((s) => s.landmarks.length + s.curves.flat().length > 0);
  const counts = new Set(
    digitised.map((s) => [s.landmarks, ...s.curves].map(({ length }) => length).join()),
  );
  const [first] = digitised;
  if (counts.size !== 1 || first.curves.flat().length === 0) return undefined;
  const added = first.curves.flatMap((trace, c) =>
    trace.map((_, i) =>
      defineLandmark(`${scheme.curves[c]?.name || `Curve ${c + 1}`}, point ${i + 1}`),
    ),
  );
  return {
    ...study,
    scheme: { ...scheme, landmarks: [...scheme.landmarks, ...added], curves: [] },
    specimens: study.specimens.map((specimen) => ({
      ...specimen,
      landmarks: [
        ...specimen.landmarks,
        ...specimen.curves.flat().map((point) => point ?? ('missing' as const)),
      ],
      curves: [],
    })),
  };
}
