// Each contestant runs in a process of its own, and gives { seconds, megabytes, answer }.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

import { once } from '../../../core/common/once';

const here = (name) => resolve(import.meta.dirname, name);
const NODE = ['--require', here('reportMemory.cjs')];
const succeeds = (command, ...args) => spawnSync(command, args).status === 0;

// Debian's SciPy belongs to the system's Python, which need not be the first on the path.
const python = once(() =>
  ['/usr/bin/python3', 'python3'].find((command) => succeeds(command, '-c', 'import scipy')),
);
const hasGeomorph = once(() => succeeds('Rscript', '-e', 'library(geomorph)'));

/** `answerIn` picks the JSON out of what the command printed. */
function run(command, args, { cwd, answerIn = (stdout) => stdout } = {}) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error ?? stderr}`);
  const megabytes = Number(stderr.match(/peak kB (\d+)/)?.[1]) / 1024;
  return { seconds, megabytes, ...JSON.parse(answerIn(stdout)) };
}

export const fastest = (results) =>
  results.filter(Boolean).sort((a, b) => a.seconds - b.seconds)[0];

export const library = (job, subset = 0) => ({
  name: `our ${job}`,
  run: (folder, repeats) =>
    run(process.execPath, [
      ...NODE,
      '--expose-gc',
      '--import',
      'tsx',
      here('ours.ts'),
      job,
      folder,
      repeats,
      subset,
    ]),
});

export const commandLine = (...flags) => ({
  run(folder, repeats) {
    const args = [
      ...NODE,
      here('../../../out/cli/index.js'),
      'analyze',
      'study.tps',
      '--json',
      ...flags,
    ];
    const { seconds, megabytes, pca, anova } = fastest(
      Array.from({ length: repeats }, () => run(process.execPath, args, { cwd: folder })),
    );
    const answer = [
      pca.variances.slice(0, 4),
      ...(anova ? [anova.slice(0, 4).map(({ ss }) => ss)] : []),
    ];
    return { seconds, megabytes, answer };
  },
});

export const scipy = (job) => ({
  name: 'SciPy',
  run: (folder, repeats) =>
    python() && run(python(), [here('with_scipy.py'), job, folder, repeats]),
});

export const geomorph = (job) => ({
  name: 'geomorph',
  run: (folder) =>
    hasGeomorph() &&
    run('Rscript', [here('with_geomorph.R'), job, folder], {
      // R and its packages print remarks of their own around the answer.
      answerIn: (stdout) => stdout.match(/^\{"answer".*/m)?.[0] ?? stdout,
    }),
});
