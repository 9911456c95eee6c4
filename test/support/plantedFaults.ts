import { checkStudy } from '../../core/shape/checks/checkStudy';
import { updateSpecimens } from '../../core/study/edits/edit';
import { swapLandmarks } from '../../core/study/edits/editLandmarks';

const pick = (random, count) => Math.floor(random() * count);

function radiusOf(points) {
  const centre = points[0].map(
    (_, axis) => points.reduce((s, p) => s + p[axis], 0) / points.length,
  );
  const squares = points.flatMap((point) => point.map((x, axis) => (x - centre[axis]) ** 2));
  return Math.sqrt(squares.reduce((a, b) => a + b) / points.length);
}

const stray = (share) => (specimen, random) => {
  const index = pick(random, specimen.landmarks.length);
  const direction = specimen.landmarks[0].map(() => random() - 0.5);
  const step = (share * radiusOf(specimen.landmarks)) / Math.hypot(...direction);
  const landmarks = specimen.landmarks.map((point, i) =>
    i === index ? point.map((x, axis) => x + step * direction[axis]) : point,
  );
  return {
    kind: 'stray',
    landmarks: [index],
    edit: updateSpecimens([specimen.key], () => ({ landmarks })),
  };
};

const swap =
  (partner) =>
  ({ key, landmarks }, random) => {
    const a = pick(random, landmarks.length - 1);
    const b = partner(a, landmarks.length, random);
    return { kind: 'swap', landmarks: [a, b], edit: swapLandmarks(key, a, b) };
  };

/** Each makes an edit that spoils a specimen, and says what should then be found. */
export const FAULTS = {
  'any two swapped': swap((a, count, random) => a + 1 + pick(random, count - a - 1)),
  'consecutive swapped': swap((a) => a + 1),
  'stray by 0.25 radii': stray(0.25),
  'stray by 0.5 radii': stray(0.5),
  mirrored: ({ key }) => ({
    kind: 'mirrored',
    landmarks: [],
    edit: updateSpecimens([key], ({ landmarks }) => ({
      landmarks: landmarks.map(([x, ...rest]) => [-x, ...rest]),
    })),
  }),
};

/** Plants a fault in one random specimen at a time, and gives the share that is named exactly. */
export function shareFound(study, fault, trials, random) {
  const whole = study.specimens.filter(({ landmarks }) => landmarks.every(Array.isArray));
  let found = 0;
  for (let trial = 0; trial < trials; trial++) {
    const specimen = whole[pick(random, whole.length)];
    const { kind, landmarks, edit } = fault(specimen, random);
    const hit = checkStudy(edit(study)).findings.some(
      (each) =>
        each.key === specimen.key &&
        each.kind === kind &&
        String(each.landmarks) === String(landmarks),
    );
    if (hit) found += 1;
  }
  return found / trials;
}
