// Our side of one in-process race: ours.ts JOB FOLDER REPEATS [SUBSET].
import { warpImage } from '../../../core/image/warp/warpImage';
import { rowRange, scaled } from '../../../core/linalg/matrix';
import { fitSpline, prepareSpline } from '../../../core/spline/prepareSpline';
import { principalWarps } from '../../../core/spline/principalWarps';
import { shareKernelWork } from '../../../core/workbench/shareKernelWork';
import { readPoints } from './inputs';

const [job, folder, repeats, subset] = process.argv.slice(2);
const [source, target, at] = ['source', 'target', 'at'].map((name) => readPoints(folder, name));
const head = (points) => [...rowRange(points, 0, 100).data];

function fitWithWarps(options) {
  const prepared = prepareSpline(source, options);
  return [head(prepared.fit(target).map(at)), [...prepared.principalWarps(12).eigenvalues]];
}

/** Each sets up, untimed, and returns the work. The work returns lists of numbers to compare. */
const JOBS = {
  fit: () => () => [head(fitSpline(source, target).map(at))],
  map() {
    const spline = fitSpline(source, target);
    return () => [head(spline.map(at))];
  },
  warps: () => () => [[...principalWarps(source).eigenvalues.subarray(0, 50)]],
  nystrom: () => () => fitWithWarps({ method: 'nystrom', subset: Number(subset) }),
  exact: () => () => fitWithWarps({}),
  image() {
    const width = Math.round(Math.sqrt((Number(subset) * 4e6) / 3));
    const height = Math.round(0.75 * width);
    const raster = { width, height, data: new Uint8Array(4 * width * height).fill(200) };
    const [from, to] = [source, target].map((points) => scaled(points, height / 100));
    return () => void warpImage({ raster, landmarks: from }, to);
  },
};

shareKernelWork();
const work = JOBS[job]();
let [seconds, answer] = [Infinity, undefined];
for (let run = 0; run < Number(repeats); run++) {
  globalThis.gc();
  const start = performance.now();
  answer = work();
  seconds = Math.min(seconds, (performance.now() - start) / 1000);
}
console.log(JSON.stringify({ seconds, answer }));
