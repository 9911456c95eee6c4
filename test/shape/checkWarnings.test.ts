import { describe, expect, it } from 'vitest';

import { repeatability } from '../../core/analyses/repeatability/repeatability';
import { mirroredKeys } from '../../core/shape/checks/findShapeFaults';
import { sizeWarnings } from '../../core/shape/size/sizeRegression';
import { superimpose } from '../../core/shape/superimpose';
import { withRemedies } from '../../core/shape/warnings/alignmentWarnings';
import { createStudy } from '../../core/study/createStudy';
import { updateSpecimens } from '../../core/study/edits/edit';
import { swapLandmarks } from '../../core/study/edits/editLandmarks';
import { alignedStudy } from '../../core/workbench/export/alignedStudy';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { hasShared, sharedPath } from '../support/shared';
import { changing, moved, noisyStudy, withSettings } from '../support/syntheticShapes';

const kinds = (study) => superimpose(study).checkWarnings.map(({ kind }) => kind);
const mapped = (study, change) =>
  createStudy(study.specimens.map((each, i) => ({ ...each, ...change(each, i) })));

describe.each([2, 3])('a superimposition in %iD', (dimensions) => {
  const clean = noisyStudy({ count: 30, points: 10, noise: 0.03, dimensions });
  const [, second] = clean.specimens;

  it('says nothing of a clean study', () => {
    expect(superimpose(clean).warnings).toEqual([]);
  });

  it.each([1, 15])('names %i mirrored specimens, until they are marked so', (count) => {
    const study = mapped(clean, ({ landmarks }, i) => ({
      landmarks: i < count ? landmarks.map(([x, ...rest]) => [-x, ...rest]) : landmarks,
    }));
    const [first] = withRemedies(superimpose(study));
    expect(first.text).toMatch(new RegExp(`^${count} of the 30 specimens .* mirror image`));
    const keys = mirroredKeys(study);
    expect(first.remedy).toEqual({ kind: 'check', key: keys[0] });
    const mended = updateSpecimens(keys, () => ({ mirrored: true }))(study);
    expect(superimpose(mended).warnings).toEqual([]);
  });

  it('names swapped and stray landmarks, but not in an excluded specimen', () => {
    const swapped = swapLandmarks(second.key, 2, 7)(clean);
    expect(superimpose(swapped).warnings[0]).toMatch(/swapped in 1 specimen: s2 \(3 and 8\)/);
    expect(kinds(changing(swapped, 1, { included: false }))).toEqual([]);
    const landmarks = second.landmarks.with(
      4,
      second.landmarks[4].map((x) => x + 1),
    );
    expect(superimpose(changing(clean, 1, { landmarks })).warnings[0]).toMatch(/stray.*s2 \(5\)/);
  });

  it('finds a copy that was moved and rounded, but not one with a landmark changed', () => {
    const copy = moved(second.landmarks, 1, 100, 7).map((point) =>
      point.map((x) => Number(x.toFixed(3))),
    );
    const [warning] = superimpose(changing(clean, 9, { landmarks: copy })).warnings;
    expect(warning).toMatch(/1 of the 30 specimens is a duplicate.*s10 \(of s2\)/);
    const near = copy.with(
      9,
      copy[9].map((x) => x + 1),
    );
    expect(kinds(changing(clean, 9, { landmarks: near }))).not.toContain('duplicate');
  });

  it('warns of unnamed replicates, unless they are averaged', () => {
    const twice = changing(clean, 4, { id: second.id });
    expect(kinds(twice)).toEqual(['replicate']);
    const averaged = withSettings(twice, { superimposition: { averageBy: 'group' } });
    expect(superimpose(averaged).warnings).toEqual([]);
  });

  it('names a scale that is ten times out, but not another unit that converts', () => {
    const scaled = mapped(clean, () => ({ scale: 0.1, unit: 'mm' }));
    expect(superimpose(changing(scaled, 3, { scale: 1 })).warnings).toEqual([
      expect.stringMatching(/median size: s4 \([\d.]+ times larger/),
    ]);
    expect(kinds(changing(scaled, 3, { scale: 0.01, unit: 'cm' }))).toEqual([]);
  });
});

describe('sizes that mean nothing', () => {
  const raw = noisyStudy({ noise: 0.3 });

  it('are recognised in superimposed coordinates, however much shapes differ', () => {
    const fit = superimpose(alignedStudy(raw).study);
    expect(Math.max(...fit.centroidSizes) / Math.min(...fit.centroidSizes)).toBeGreaterThan(1.01);
    expect(sizeWarnings(fit)).toEqual([expect.stringMatching(/centred.*size means nothing/)]);
    expect(sizeWarnings(superimpose(raw))).toEqual([]);
  });

  it('are recognised in coordinates on a baseline', () => {
    const baseline = mapped(raw, ({ landmarks }) => ({
      landmarks: [[0, 0], [1, 0], ...landmarks],
    }));
    expect(sizeWarnings(superimpose(baseline))).toEqual([expect.stringMatching(/^Two landmarks/)]);
  });

  it('draw a warning from repeatability', () => {
    const warningsOf = (study) =>
      repeatability(superimpose(study), ['group'], { permutations: 9 }).warnings;
    expect(warningsOf(alignedStudy(noisyStudy()).study)).toEqual([
      expect.stringMatching(/size means nothing/),
    ]);
    expect(warningsOf(raw)).toEqual([]);
  });
});

it
  .skipIf(!hasShared)
  .each(['apes', 'rats', 'plethodon', 'hummingbirds', 'pupfish', 'lizards', 'scallops'])(
  'the published %s draw no warning',
  async (name) => {
    expect(kinds((await loadStudy([sharedPath(`studies/${name}.tps`)])).study)).toEqual([]);
  },
);
