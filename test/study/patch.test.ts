import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

import { createSpecimens, createStudy } from '../../core/study/createStudy';
import { removeSpecimens, updateSettings, updateSpecimens } from '../../core/study/edits/edit';
import { setLandmark } from '../../core/study/edits/editLandmarks';
import { pack, unpack } from '../../core/study/patches/packedPatch';
import { applyPatch, diffStudies, EMPTY_STUDY, paginate } from '../../core/study/patches/patch';
import { patchSchema } from '../../core/study/patches/patchSchema';

const studyOf = (count, landmarks = 3) =>
  createStudy(
    Array.from({ length: count }, (_, i) => ({
      id: `wing${i}`,
      scale: 0.5,
      landmarks: Array.from({ length: landmarks }, (_, j) => [i, j]),
    })),
  );

const key = fc.integer({ min: 1, max: 8 }).map((i) => `s${i}`);
const edit = fc.oneof(
  fc.tuple(key, fc.nat(2), fc.nat()).map(([at, index, x]) => setLandmark(at, index, [x, 1])),
  key.map((at) => setLandmark(at, 1, 'missing')),
  fc.array(key).map(removeSpecimens),
  key.map((at) => updateSpecimens([at], () => ({ included: false, scale: null }))),
  fc.nat(9).map((exaggeration) => updateSettings('deform', { exaggeration })),
  fc.constant((study) => ({ ...study, specimens: [...study.specimens].reverse() })),
  fc.constant((study) => ({
    ...study,
    specimens: [
      ...createSpecimens([{ id: 'new', landmarks: [] }], study.specimens),
      ...study.specimens,
    ],
  })),
);

describe('patches', () => {
  it('carry any run of edits, through JSON, validation and packing', () => {
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
        const before = studyOf(6);
        const after = edits.reduce((study, change) => change(study), before);
        const patch = patchSchema.parse(JSON.parse(JSON.stringify(diffStudies(before, after))));
        expect(applyPatch(before, unpack(structuredClone(pack(patch))))).toEqual(after);
      }),
    );
  });

  it('hold only what changed, and keep the identity of the rest', () => {
    const before = studyOf(3);
    const patch = diffStudies(before, updateSpecimens(['s2'], () => ({ id: 'b' }))(before));
    expect(patch).toEqual({ specimens: [{ key: 's2', id: 'b' }] });
    const after = applyPatch(before, patchSchema.parse(patch));
    expect(after.specimens[0]).toBe(before.specimens[0]);
    expect(after.specimens[1].landmarks).toBe(before.specimens[1].landmarks);
    expect(after.settings).toBe(before.settings);
  });

  it('leave the specimens alone when only a setting changes', () => {
    const before = studyOf(3);
    const pages = paginate(diffStudies(before, updateSettings('deform', { cells: 9 })(before)));
    const after = pages.reduce(applyPatch, before);
    expect(after.specimens).toBe(before.specimens);
    expect(after.settings.superimposition).toBe(before.settings.superimposition);
  });

  it('come in pages when they are large', () => {
    const study = studyOf(700, 100);
    const pages = paginate(diffStudies(EMPTY_STUDY, study));
    expect(pages.length).toBeGreaterThan(3);
    expect(pages.reduce(applyPatch, EMPTY_STUDY)).toEqual(study);
  });

  it.each([
    { specimens: [{ id: 'no key' }] },
    { specimens: [{ key: 's1', landmarks: [[1, NaN]] }] },
    { settings: { deform: { cells: 0 } } },
  ])('are refused when malformed: %j', (patch) => {
    expect(patchSchema.safeParse(patch).success).toBe(false);
  });
});
