import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { resolve } from 'node:path';

import type { Chapter } from './Chapter';
import { brief, verdict } from './summaries';

const SIZES = [2000, 4000, 8000];
const METHODS = ['exact', 'subsample', 'nystrom'];

function costOf(points: number, method: string): [seconds: number, megabytes: number] {
  const args = [
    '--import',
    'tsx',
    resolve(import.meta.dirname, 'costOfFit.ts'),
    String(points),
    method,
  ];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

/** Donato and Belongie's claim of savings at m = p/10. */
export function timeAndMemory(): Chapter {
  const costs = SIZES.map((points) => METHODS.map((method) => costOf(points, method)));
  const [exact, subsample, nystrom] = costs[costs.length - 1];
  return [
    '## Donato and Belongie: time and memory at m = p/10',
    `Each fit runs in its own process, on one thread of an ${cpus()[0].model.trim()} under Node ${process.versions.node}. Time is the better of two runs and includes choosing the subset. Memory is the growth of the resident set, with every method keeping its factor for further targets; an exact fit to one target needs about half. \`basis-subset\` runs the same code as \`nystrom\`.`,
    {
      title: 'The cost of one fit',
      columns: ['p', ...METHODS.flatMap((method) => [`${method} (s)`, `${method} (MB)`])],
      rows: costs.map((row, i) => [
        SIZES[i],
        ...row.flatMap(([seconds, megabytes]) => [
          Number(seconds.toFixed(3)),
          Math.round(megabytes),
        ]),
      ]),
    },
    [
      verdict(
        exact[1] / nystrom[1] >= 5,
        'the approximations save 5 times the memory',
        `At the largest size \`nystrom\` saves ${brief(exact[1] / nystrom[1])} times.`,
      ),
      verdict(
        exact[0] / nystrom[0] >= 500,
        'they save 1000 times the time',
        `At the largest size \`nystrom\` saves ${brief(exact[0] / nystrom[0])} times, and \`subsample\` ${brief(exact[0] / subsample[0])}. The paper counts only the m × m solve. Methods 2 and 3 must also reduce a p × m matrix, in 2pm² operations against the exact fit's p³/3, which is a saving of about 17 times.`,
      ),
    ].join('\n'),
  ];
}
