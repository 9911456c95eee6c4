import { readdirSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, it } from 'vitest';

import { superimpose } from '../../core/shape/superimpose';
import { alignmentWarnings } from '../../core/shape/warnings/alignmentWarnings';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { hasShared, sharedPath } from '../support/shared';
import { changing, noisyStudy, withSettings } from '../support/syntheticShapes';

const warningsOf = (study) => alignmentWarnings(superimpose(study));
const quiet = noisyStudy({ count: 40, noise: 0.01 });
const spoilt = (study, index) => {
  const { landmarks } = study.specimens[index];
  const [[x, y]] = landmarks;
  return changing(study, index, { landmarks: landmarks.with(0, [x + 0.6, y]) });
};

describe('specimens that dominate the variation', () => {
  it('are named, with the way to Check', () => {
    expect(warningsOf(quiet)).toEqual([]);
    expect(warningsOf(spoilt(quiet, 7))).toEqual([
      {
        text: expect.stringMatching(/^s8 alone holds \d\d% of the variation.*Check/),
        remedy: { kind: 'check', key: quiet.specimens[7].key },
      },
    ]);
    expect(warningsOf(spoilt(spoilt(quiet, 7), 9))[0].text).toMatch(
      /^(s8 and s10|s10 and s8) alone hold /,
    );
  });

  it('are not found among identical shapes', () => {
    expect(warningsOf(noisyStudy({ noise: 0 }))).toEqual([]);
  });

  describe.skipIf(!hasShared)('in real data', () => {
    const found = async (path) =>
      superimpose((await loadStudy([path])).study).warnings.filter((text) => /alone/.test(text));

    it('are found in the Phacops file, and in no published study', async () => {
      expect(await found(sharedPath('field/tps/modan__Phacops_flat_20230619.tps'))).toEqual([
        expect.stringMatching(/^Pf-125 alone holds 87%/),
      ]);
      const folder = sharedPath('studies');
      const names = readdirSync(folder).filter((name) => name.endsWith('.tps'));
      expect(names.length).toBeGreaterThan(5);
      for (const name of names) expect(await found(join(folder, name))).toEqual([]);
    });
  });
});

it('offers estimation only where it would bring a specimen back', () => {
  const { landmarks } = quiet.specimens[0];
  const gap = changing(quiet, 0, { landmarks: landmarks.with(1, 'missing') });
  expect(warningsOf(gap)[0].remedy).toEqual({ kind: 'estimate' });
  const bare = changing(quiet, 0, { landmarks: landmarks.map((at, i) => (i ? 'missing' : at)) });
  const tried = withSettings(bare, { superimposition: { missing: 'spline' } });
  expect(warningsOf(tried)).toEqual([{ text: expect.stringMatching(/left out/), remedy: null }]);
});
