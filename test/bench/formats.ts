// Reads 1,000 and 10,000 synthetic specimens of 100 landmarks, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { seededRandom } from '../../core/common/random';
import { createStudy } from '../../core/study/createStudy';
import { loadStudy } from '../../core/workbench/importing/loadStudy';

const FORMATS = ['tps', 'nts', 'morphologika', 'morphoj', 'csv', 'csv-long', 'xlsx'];
const TARGET = { seconds: 2, megabytes: 500 };

async function measure(path) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const { study } = await loadStudy([path]);
  const { user, system } = process.cpuUsage(cpu);
  const seconds = (performance.now() - start) / 1000;
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(
    JSON.stringify({
      seconds,
      cpu: (user + system) / 1e6,
      megabytes,
      count: study.specimens.length,
    }),
  );
}

function syntheticStudy(count) {
  const random = seededRandom(1);
  const shape = Array.from({ length: 100 }, () => [3000 * random(), 2000 * random()]);
  const jitter = (value) => Math.round(1e5 * (value + 30 * random())) / 1e5;
  return createStudy(
    Array.from({ length: count }, (_, i) => ({
      id: `specimen_${i + 1}`,
      classifiers: { group: `g${i % 4}` },
      landmarks: shape.map((point) => point.map(jitter)),
    })),
  );
}

async function write(path, format, count) {
  const { writeDataFiles } = await import('../../core/workbench/export/writeDataFiles');
  await writeDataFiles(syntheticStudy(Number(count)), path, { format });
}

// Writing has a process too: a child's peak memory starts from its parent's.
const inChild = (...args) =>
  execFileSync(process.execPath, [...process.execArgv, import.meta.filename, ...args], {
    encoding: 'utf8',
  });

function compare(formats) {
  const folder = mkdtempSync(join(tmpdir(), 'morphoplate-bench-'));
  console.log(
    '| Format | Specimens | File, MB | Seconds | CPU seconds | Peak memory, MB | Target |',
  );
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  try {
    for (const format of formats) {
      for (const count of [1000, 10_000]) {
        const path = join(folder, format);
        inChild('write', path, format, String(count));
        const { seconds, cpu, megabytes, count: read } = JSON.parse(inChild('read', path));
        if (read !== count) throw new Error(`${format}: read ${read} of ${count} specimens`);
        const met = seconds < TARGET.seconds && megabytes < TARGET.megabytes;
        const cells = [
          format,
          count,
          (statSync(path).size / 2 ** 20).toFixed(1),
          seconds.toFixed(2),
          cpu.toFixed(2),
          megabytes.toFixed(0),
        ];
        console.log(`| ${cells.join(' | ')} | ${met ? 'met' : 'missed'} |`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [task, ...rest] = process.argv.slice(2);
if (task === 'read') void measure(rest[0]);
else if (task === 'write') void write(...rest);
else compare(task ? [task, ...rest] : FORMATS);
