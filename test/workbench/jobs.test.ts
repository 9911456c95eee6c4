import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

import { describe, expect, it, onTestFinished } from 'vitest';

import { unwrap } from '../../core/common/outcome';
import { Cancelled } from '../../core/common/progress';
import { setLandmark } from '../../core/study/edits/editLandmarks';
import { EMPTY_STUDY } from '../../core/study/patches/patch';
import { JobPool } from '../../core/workbench/jobs/JobPool';
import { sampleStudy, startWorkbench, testFolder } from '../support/workbench';

/** A thread whose jobs misbehave as their names say. */
const UNRULY = `
  const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ name, args }) => {
    if (name === 'die') process.exit(1);
    if (name === 'who') parentPort.postMessage({ outcome: { value: threadId } });
  if (name === 'hang') for (;;);
    if (name === 'echo') setTimeout(() => parentPort.postMessage({ outcome: { value: args } }), 30);
  });`;

function unrulyPool() {
  const file = join(testFolder(), 'worker.cjs');
  writeFileSync(file, UNRULY);
  const pool = new JobPool(file);
  onTestFinished(() => pool.close());
  return (name, args, { signal = new AbortController().signal, study = EMPTY_STUDY } = {}) =>
    pool.run({ name, args, signal, study, onProgress: () => undefined }).then(unwrap);
}

describe('the pool of threads', () => {
  it('fails only the job of a thread that dies', async () => {
    const run = unrulyPool();
    const results = await Promise.allSettled([
      run('die'),
      ...[1, 2, 3, 4].map((i) => run('echo', i)),
    ]);
    expect(results[0].reason.message).toMatch(/ended unexpectedly/);
    expect(results.slice(1).map(({ value }) => value)).toEqual([1, 2, 3, 4]);
  });

  it('waits a little for the thread that holds a large study, but not for a small one', async () => {
    const run = unrulyPool();
    const landmarks = Array(20_000).fill([1, 2]);
    const large = {
      ...EMPTY_STUDY,
      specimens: Array.from({ length: 300 }, (_, i) => ({ key: `${i}`, landmarks })),
    };
    const threadsFor = async (study) =>
      new Set(await Promise.all([1, 2].map(() => run('who', null, { study })))).size;
    await run('who', null, { study: large });
    expect([await threadsFor(large), await threadsFor(EMPTY_STUDY)]).toEqual([1, 2]);
  });

  it('stops a job that ignores being cancelled, and carries on', async () => {
    const run = unrulyPool();
    await expect(run('hang', null, { signal: AbortSignal.timeout(200) })).rejects.toThrow(
      Cancelled,
    );
    expect(await run('echo', 5)).toBe(5);
  });
});

describe('the built worker', () => {
  const workerFile = resolve(import.meta.dirname, '../../out/worker/index.js');

  it('follows the edits, and answers as this thread does', async () => {
    const both = [startWorkbench({ workerFile }), startWorkbench()];
    const energies = [];
    for (const { call, edit } of both) {
      await call('openSample', 'rats');
      const before = await call('deformation');
      await edit(setLandmark('s1', 0, [-400, -400]));
      energies.push([before.bendingEnergy, (await call('deformation')).bendingEnergy]);
    }
    expect(energies[0]).toBeNear(energies[1], 1e-12);
    expect(energies[0][0]).not.toBe(energies[0][1]);
  });

  it('returns a study whole', async () => {
    const { call, choose, workbench } = startWorkbench({ workerFile });
    await call('openSample', 'rats');
    await call(
      'openProject',
      await choose('file', join(workbench.host.samplesFolder, 'apes/apes.mplate')),
    );
    expect(workbench.document.study).toEqual(sampleStudy('apes'));
  });

  it('can be cancelled', async () => {
    const { call } = startWorkbench({ workerFile });
    await call('openSample', 'rats');
    const report = call('report', undefined, 'the report');
    await call('cancel', 'the report');
    await expect(report).rejects.toThrow(Cancelled);
  });
});
