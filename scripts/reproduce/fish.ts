import { fromRows } from '../../core/linalg/matrix';
import { resampleTrace } from '../../core/study/polyline';

const POINTS = 98;

/** From the snout along the back, round the tail and home along the belly. */
// prettier-ignore
const CORNERS = [
  [0, 0], [4, 6], [11, 12], [21, 17], [33, 20], [40, 31], [47, 35], [55, 33], [62, 19], [75, 15],
  [88, 9], [98, 5], [106, 11], [116, 19], [128, 24], [123, 12], [117, 0], [123, -12], [128, -24],
  [116, -19], [106, -11], [98, -5], [88, -9], [84, -21], [77, -23], [69, -16], [56, -19], [50, -29],
  [43, -27], [37, -20], [23, -17], [11, -12], [4, -6], [0, 0],
];

/** A synthetic fish outline, 128 long like the paper's grid, with as many points as the paper's fish. */
export const FISH = fromRows(resampleTrace(CORNERS, POINTS + 1).slice(0, POINTS));

export const FISH_LINKS = Array.from({ length: POINTS }, (_, i): [number, number] => [
  i,
  (i + 1) % POINTS,
]);
