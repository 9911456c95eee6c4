import { describe, expect, it } from 'vitest';

import { updateSettings } from '../../core/study/edits/edit';
import { setLandmark } from '../../core/study/edits/editLandmarks';
import { addLandmarks, moveLandmark } from '../../core/study/edits/renumberLandmarks';
import { unpack } from '../../core/study/patches/packedPatch';
import { applyPatch, EMPTY_STUDY } from '../../core/study/patches/patch';
import { noisyStudy } from '../support/syntheticShapes';
import { startWorkbench } from '../support/workbench';

async function withRats() {
  const started = startWorkbench();
  await started.call('openSample', 'rats');
  return { ...started, document: started.workbench.document };
}

describe('editing', () => {
  it('undoes and redoes, and knows when nothing is left unsaved', async () => {
    const { call, edit, document } = await withRats();
    const opened = document.study;
    await edit(setLandmark('s1', 0, [1, 2]), { label: 'Move landmark 1' });
    expect(document.status).toMatchObject({ unsaved: true, undoLabel: 'Move landmark 1' });
    await call('undo');
    expect(document.study).toBe(opened);
    expect(document.status).toMatchObject({ unsaved: false, undoLabel: null });
    await call('redo');
    expect(document.study.specimens[0].landmarks[0]).toEqual([1, 2]);
  });

  it('undoes a slider’s run of edits as one', async () => {
    const { call, edit, document } = await withRats();
    await edit(setLandmark('s1', 0, 'missing'));
    for (const cells of [10, 11, 12])
      await edit(updateSettings('deform', { cells }), { merge: 'cells' });
    await call('undo');
    expect(document.study.settings.deform.cells).toBe(24);
    expect(document.study.specimens[0].landmarks[0]).toBe('missing');
  });

  it('turns away an edit made on an older study', async () => {
    const { edit, document } = await withRats();
    const base = document.status;
    await edit(setLandmark('s1', 0, [1, 2]));
    expect(await edit(setLandmark('s1', 0, [3, 4]), { base })).toBe(false);
    expect(document.study.specimens[0].landmarks[0]).toEqual([1, 2]);
  });

  it('refuses an edit that would make a project unreadable', async () => {
    const { edit, document } = await withRats();
    await expect(edit(setLandmark('s1', 0, [1, 2, 3]))).rejects.toThrow(/exactly 2 coordinates/);
    expect(document.status.unsaved).toBe(false);
  });

  it('takes a large edit in pages, as one step and with the same checks', async () => {
    const { workbench, call, edit } = startWorkbench();
    const study = noisyStudy({ count: 500, points: 100 });
    await workbench.open(study);
    const reverse = (each) => ({ ...each, specimens: each.specimens.toReversed() });
    for (const change of [moveLandmark(0, 7), (each) => reverse(addLandmarks()(each))]) {
      await edit(change);
      expect(workbench.document.study).toEqual(change(study));
      await call('undo');
      expect(workbench.document.study).toBe(study);
    }
    const spoilt = (each) => setLandmark('s300', 0, [1, NaN])(moveLandmark(0, 7)(each));
    await expect(edit(spoilt)).rejects.toThrow(/expected a point/);
  });

  it('brings a page up to date with only what it lacks', async () => {
    const { call, edit, document } = await withRats();
    const first = await call('changes', { since: null });
    const copy = applyPatch(EMPTY_STUDY, unpack(first.patch));
    await edit(setLandmark('s7', 1, null));
    const { patch, fromScratch } = await call('changes', { since: first.status });
    expect([fromScratch, unpack(patch).specimens.length]).toEqual([false, 1]);
    expect(applyPatch(copy, unpack(patch))).toEqual(document.study);
  });

  it('validates arguments, and hides private jobs', async () => {
    const { call } = await withRats();
    await expect(call('openSample', '../rats')).rejects.toThrow(/openSample/);
    for (const name of ['readProjectJob', 'constructor']) {
      await expect(call(name, 'a.mplate')).rejects.toThrow(/no such method/);
    }
  });
});
