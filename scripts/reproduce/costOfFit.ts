// Prints the seconds and megabytes of one fit: costOfFit.ts POINTS METHOD. It needs a process of
// its own, since memory that an earlier fit freed would hide this one's.
import { seededRandom } from '../../core/common/random';
import { SPLINE_METHODS } from '../../core/common/splineChoices';
import { type Matrix, rowRange } from '../../core/linalg/matrix';
import { prepareSpline } from '../../core/spline/prepareSpline';

const rows = Number(process.argv[2]);
const method = SPLINE_METHODS.find((each) => each === process.argv[3]);
const random = seededRandom(1);
const source = { rows, columns: 2, data: new Float64Array(2 * rows).map(() => 100 * random()) };
let peak = 0;
const onProgress = (): void => void (peak = Math.max(peak, process.memoryUsage.rss()));

function secondsToFit(points: Matrix): number {
  const target = { ...points, data: points.data.map((x) => x + 6 * Math.sin(x / 20)) };
  const start = performance.now();
  prepareSpline(points, { method, subset: points.rows / 10, onProgress }).fit(target);
  return (performance.now() - start) / 1000;
}

secondsToFit(rowRange(source, 0, 100));
const before = process.memoryUsage.rss();
const first = secondsToFit(source);
onProgress();
const megabytes = (peak - before) / 1e6;
console.log(JSON.stringify([Math.min(first, secondsToFit(source)), megabytes]));
