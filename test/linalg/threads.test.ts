import { afterAll, expect, test, vi } from 'vitest';

import { scaled } from '../../core/linalg/matrix';
import { withWorkspace } from '../../core/linalg/simd/Workspace';
import { bendingSteps } from '../../core/shape/sliding/bendingSteps';
import { bendingEnergyMatrix } from '../../core/spline/bendingEnergyMatrix';
import { fitSpline } from '../../core/spline/prepareSpline';
import { principalWarps } from '../../core/spline/principalWarps';
import { shareKernelWork } from '../../core/workbench/shareKernelWork';
import { bend, cloud } from '../spline/examples';

afterAll(() => shareKernelWork(1));

const [source, at] = [cloud(701, 2), cloud(9001, 2, 2)];
const directions = {
  points: Int32Array.from(Array(100).keys()),
  vectors: scaled(cloud(50, 200, 3), 0.01),
};

/** Runs a job, and tells whether a helper took part: only a helper writes to its scratch memory. */
function run(job) {
  return withWorkspace((space) => {
    const threads = space.expect(Infinity);
    const [from, to] = [1, threads].map((count) => space.kernels.freeMemory(count) / 8);
    space.doubles.fill(0, from, to);
    const bytes = Buffer.from(job().data.buffer);
    return { bytes, helped: space.doubles.subarray(from, to).some((x) => x !== 0) };
  });
}

test.each([
  ['an exact spline', () => fitSpline(source, bend(source)).map(at)],
  [
    'an approximate spline',
    () => fitSpline(at, bend(at), { method: 'nystrom', subset: 150, lambda: 1 }).map(source),
  ],
  ['principal warps', () => principalWarps(source, { count: 70 }).vectors],
  ['sliding', () => bendingSteps(cloud(50, 240), directions, bendingEnergyMatrix(cloud(120, 2)))],
])('helper threads take part in %s, and change no bit of the result', async (_, job) => {
  shareKernelWork(1);
  const alone = run(job);
  expect(alone.helped).toBe(false);
  shareKernelWork(3);
  // The first rounds may be over before the helpers are ready.
  const shared = await vi.waitUntil(
    () => {
      const round = run(job);
      return round.helped && round;
    },
    { timeout: 30_000 },
  );
  expect(shared.bytes.equals(alone.bytes)).toBe(true);
});
