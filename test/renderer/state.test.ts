import { beforeEach, describe, expect, it, vi } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { removeSpecimens, updateSpecimens } from '../../core/study/edits/edit';
import { pack } from '../../core/study/patches/packedPatch';
import { diffStudies, EMPTY_STUDY } from '../../core/study/patches/patch';
import { Digitiser } from '../../renderer/digitise/digitiser.svelte';
import { api } from '../../renderer/state/api';
import { Query } from '../../renderer/state/query.svelte';
import { selection } from '../../renderer/state/selection.svelte';
import { session } from '../../renderer/state/session.svelte';

vi.mock('../../renderer/state/api', () => ({ api: {} }));
vi.mock('../../renderer/state/dialogs.svelte', () => ({ showError: vi.fn() }));

const studyOf = (count) =>
  createStudy(
    Array.from({ length: count }, (_, i) => ({
      id: `leaf${i}`,
      landmarks: [
        [i, 0],
        [0, 1],
      ],
    })),
  );

/** Makes the workbench answer with this study. */
function hold(id, study) {
  const patch = pack(diffStudies(EMPTY_STUDY, study));
  api.changes = async () => ({
    fromScratch: true,
    status: { id, revision: 0 },
    patch,
    pageCount: 1,
  });
}

async function open(id, study) {
  hold(id, study);
  await session.refresh();
}

beforeEach(() => {
  api.edit = vi.fn(async () => true);
  selection.reset();
});

describe('session.edit', () => {
  const exclude = updateSpecimens(['s1'], () => ({ included: false }));

  it('sends what changed', async () => {
    await open('first', studyOf(2));
    expect(await session.edit('Exclude', exclude)).toBe(true);
    expect(api.edit.mock.calls[0][0].patch).toEqual({
      specimens: [{ key: 's1', included: false }],
    });
  });

  it('never edits a study that was opening when the key was pressed', async () => {
    await open('first', studyOf(2));
    void session.update(async () => hold('second', studyOf(3)));
    expect(await session.edit('Exclude', exclude)).toBe(false);
    expect(session.id).toBe('second');
    expect(api.edit).not.toHaveBeenCalled();
  });
});

describe('Query', () => {
  it('does not pass off the answer to an older question as current after Cancel', async () => {
    const query = new Query();
    let finish;
    query.ask(() => new Promise((resolve) => (finish = resolve)));
    query.ask(async () => 'new');
    query.cancel();
    finish('old');
    await expect.poll(() => query.pending).toBe(false);
    expect([query.value, query.failure?.kind]).toEqual([undefined, 'cancelled']);
    query.retry();
    await expect.poll(() => query.value).toBe('new');
  });
});

describe('Digitiser', () => {
  it('lets go of a landmark that the scheme no longer has', async () => {
    await open('first', studyOf(2));
    const digitiser = new Digitiser();
    digitiser.selected = 2;
    digitiser.markMissing();
    await session.refresh();
    expect(digitiser.selected).toBeNull();
    expect(api.edit).not.toHaveBeenCalled();
  });
});

describe('the blind order', () => {
  it('is shuffled, and stays as it is when a specimen is removed', async () => {
    const study = studyOf(30);
    const order = () => selection.listed.map(({ key }) => key);
    await open('first', study);
    const plain = order();
    selection.blindSeed = 7;
    const blind = order();
    expect(blind.filter((key, i) => key === plain[i]).length).toBeLessThan(5);
    await open('first', removeSpecimens([blind[0]])(study));
    expect(order()).toEqual(blind.slice(1));
    expect(selection.nameOf(selection.listed[3])).toBe('Specimen 4');
  });
});
