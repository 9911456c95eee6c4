import { listed } from '../../common/words';
import type { Remedy } from '../../study/edits/applyRemedy';
import { isPlaced, landmarkLabel } from '../../study/landmarks';
import type { Scheme, Specimen } from '../../study/schema';
import type { SuspectedFault } from './SuspectedFault';

/** The size of each image that could be read, by path. */
export type ImageSizes = ReadonlyMap<string, { width: number; height: number }>;

/** Landmarks outside their photograph. */
export function findOffImage(
  specimens: readonly Specimen[],
  scheme: Scheme,
  sizes: ImageSizes,
): SuspectedFault[] {
  return specimens.flatMap(({ key, image, landmarks: points }): SuspectedFault[] => {
    const size = image === null ? undefined : sizes.get(image);
    if (!size) return [];
    const landmarks = points.flatMap((point, i) => {
      if (!isPlaced(point) || !scheme.landmarks[i].included) return [];
      const [x, y] = point;
      return x < 0 || y < 0 || x > size.width || y > size.height ? [i] : [];
    });
    if (landmarks.length === 0) return [];
    const labels = listed(landmarks.map((i) => landmarkLabel(scheme, i)));
    const outside = `outside the ${size.width} × ${size.height} image`;
    const remedies: Remedy[] = [{ kind: 'exclude-specimen' }];
    if (landmarks.length === 1) remedies.unshift({ kind: 'mark-missing', landmark: landmarks[0] });
    const message =
      landmarks.length === 1
        ? `Landmark ${labels} lies ${outside}.`
        : `Landmarks ${labels} lie ${outside}. It may have been resized or cropped since digitising.`;
    return [{ kind: 'off-image', key, message, landmarks, remedies }];
  });
}
