// npm run bench [-- NAME… --quick --record]: races against the peers, then the jobs in the real window.
// A NAME is a race, or another benchmark in this folder. --quick skips the larger sizes, and
// --record runs the races alone and writes their table into docs/performance.md.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

import { RACES } from './peers/races';
import { recordRaces } from './peers/recordRaces';
import { HEADINGS, runRace } from './peers/runRace';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, record: { type: 'boolean' } },
});
const scripts = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
  .map((file) => file.slice(0, -3));
const known = [...new Set([...Object.keys(RACES), ...scripts])];
const names =
  positionals.length > 0
    ? positionals
    : [...Object.keys(RACES), ...(values.record ? [] : ['window'])];
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}

const lines = [];
const print = (line) => console.log((lines[lines.length] = line));
const printRow = (cells) => print(`| ${cells.join(' | ')} |`);
function report(result) {
  printRow(result.cells);
  if (result.verdict) console.log(`  Target ${result.verdict}`);
  if (!result.agrees) process.exitCode = 1;
  return result;
}

const machine = `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`;
print(`${machine}; load average before the run ${loadavg()[0].toFixed(1)}.\n`);
const races = names.filter((name) => name in RACES);
if (races.length > 0) [HEADINGS, HEADINGS.map(() => '---')].forEach(printRow);
for (const name of races) {
  const usual = report(runRace(RACES[name](1)));
  const larger = !values.quick && RACES[name](10);
  if (larger) report(runRace(larger, usual));
}
if (values.record) void recordRaces(lines.join('\n'));
for (const name of names.filter((each) => scripts.includes(each))) {
  console.log(`\n${name}`);
  const file = resolve(import.meta.dirname, `${name}.ts`);
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', file], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
