import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { Command } from 'commander';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';

import { register } from '../../core/cli/commands/suggest';

const SAMPLE = 'resources/samples/practice';
const leaves = JSON.parse(readFileSync(join(SAMPLE, 'practice.mplate'), 'utf8')).specimens;
const folder = mkdtempSync(join(tmpdir(), 'morphoplate-suggest-'));
for (const { image } of leaves.slice(0, 5)) copyFileSync(join(SAMPLE, image), join(folder, image));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function suggest(specimens, ...flags) {
  const file = join(folder, 'leaves.tps');
  const lines = specimens.flatMap(({ id, image, landmarks }) => [
    `LM=${landmarks.length}`,
    ...landmarks.map((point) => point?.join(' ') ?? '-1 -1'),
    `IMAGE=${image}`,
    `ID=${id}`,
  ]);
  writeFileSync(file, lines.join('\n'));
  const written = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  vi.spyOn(console, 'error').mockReturnValue();
  const program = new Command().exitOverride();
  register(program);
  await program.parseAsync(['suggest', file, '--json', ...flags], { from: 'user' });
  return JSON.parse(written.mock.lastCall[0]);
}

describe('suggest', { timeout: 60_000 }, () => {
  const begun = {
    ...leaves[4],
    landmarks: leaves[4].landmarks.map((point, i) => (i % 4 === 1 ? point : null)),
  };

  it('fills absent landmarks, leaves the rest, and saves them as suggestions', async () => {
    const out = join(folder, 'review.mplate');
    const lost = { id: 'lost', image: 'lost.jpg', landmarks: [] };
    const { specimens, warnings } = await suggest(
      [...leaves.slice(0, 4), begun, lost],
      '--out',
      out,
    );
    expect(specimens[0]).toMatchObject({ image: leaves[0].image, landmarks: leaves[0].landmarks });
    expect(specimens[4].landmarks).toBeNear(leaves[4].landmarks, 6);
    expect(specimens[4].doubts.map((doubt) => doubt === null)).toEqual(
      begun.landmarks.map(Boolean),
    );
    expect(warnings).toContainEqual(expect.stringContaining('No suggestions for lost'));
    const saved = JSON.parse(readFileSync(out, 'utf8')).specimens[4].landmarks;
    expect(saved[0].suggested).toEqual(specimens[4].landmarks[0]);
  });

  it('says what it needs when too few specimens are finished', async () => {
    await expect(suggest([begun])).rejects.toThrow(/need 1 finished specimen .* there are none/);
    const { warnings } = await suggest([leaves[0], leaves[1], begun]);
    expect(warnings).toEqual([expect.stringMatching(/measured from 2 finished specimens/)]);
  });
});
