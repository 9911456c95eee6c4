import { afterAll, expect, test } from 'vitest';

import { scaled } from '../../core/linalg/matrix';
import { bendingSteps } from '../../core/shape/sliding/bendingSteps';
import { bendingEnergyMatrix } from '../../core/spline/bendingEnergyMatrix';
import { fitSpline } from '../../core/spline/fitSpline';
import { principalWarps } from '../../core/spline/principalWarps';
import { shareKernelWork } from '../../core/workbench/shareKernelWork';
import { bend, cloud } from '../spline/examples';

afterAll(() => shareKernelWork(1));

test('helper threads change no bit of a result', async () => {
  const [source, at] = [cloud(701, 2), cloud(9001, 2, 2)];
  const vectors = cloud(50, 200, 3);
  const directions = { points: Int32Array.from(Array(100).keys()), vectors: scaled(vectors, 0.01) };
  const results = () =>
    [
      fitSpline(source, bend(source)).map(at),
      fitSpline(at, bend(at), { method: 'nystrom', subset: 150, lambda: 1 }).map(source),
      principalWarps(source, { count: 70 }).vectors,
      bendingSteps(cloud(50, 240), directions, bendingEnergyMatrix(cloud(120, 2))),
    ].map(({ data }) => Buffer.from(data.buffer));
  shareKernelWork(1);
  const alone = results();
  shareKernelWork(3);
  results();
  // The first round starts the helpers, and may be over before they are ready.
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect(results().map((bytes, i) => bytes.equals(alone[i]))).toEqual([true, true, true, true]);
});
