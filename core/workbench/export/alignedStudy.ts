import type { OnProgress } from '../../common/progress';
import { counted, listed } from '../../common/words';
import { CENTROID_SIZE } from '../../formats/coordinates/restoreSizes';
import { superimpose } from '../../shape/superimpose';
import { createStudy, defineLandmark } from '../../study/createStudy';
import type { Study } from '../../study/schema';

/** The superimposed shapes as a study to write, with centroid size as a classifier. */
export function alignedStudy(
  study: Study,
  onProgress?: OnProgress,
): { study: Study; notes: string[] } {
  const fit = superimpose(study, { onProgress });
  const { dimensions, points, aligned, sizeProblem, leftOut } = fit;
  const specimens = fit.specimens.map(({ id, classifiers }, i) => ({
    id,
    classifiers: sizeProblem
      ? classifiers
      : { ...classifiers, [CENTROID_SIZE]: String(fit.centroidSizes[i]) },
    landmarks: points.map((_, p) => {
      const start = (i * points.length + p) * dimensions;
      return Array.from(aligned.data.subarray(start, start + dimensions));
    }),
  }));
  const landmarks = points.map(({ landmark }) =>
    defineLandmark(landmark === null ? '' : study.scheme.landmarks[landmark].name),
  );
  const notes = [...fit.warnings];
  if (leftOut.length > 0) {
    notes.push(
      `Left out, as in the analyses: ${counted(leftOut.length, 'specimen')} (${listed(leftOut.map(({ id }) => id))}).`,
    );
  }
  if (sizeProblem) notes.push(`Centroid sizes are not written. ${sizeProblem}`);
  return {
    study: createStudy(specimens, {
      name: study.name,
      scheme: { dimensions, landmarks, links: fit.links },
    }),
    notes,
  };
}
