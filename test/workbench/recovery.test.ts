import { existsSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, it } from 'vitest';

import { setLandmark } from '../../core/study/edits/editLandmarks';
import { readRecovery } from '../../core/workbench/project/readRecovery';
import { startWorkbench } from '../support/workbench';

/** An untitled study after three edits, and a second workbench that starts after its "crash". */
async function crashed() {
  const first = startWorkbench();
  await first.call('openSample', 'rats');
  const { document, host } = first.workbench;
  const states = [];
  for (const x of [1, 2, 3]) {
    await first.edit(setLandmark(`s${x}`, 0, [x, x]));
    await document.flush();
    states.push(document.study);
  }
  return {
    first,
    states,
    path: document.recovery.path,
    second: startWorkbench({ dataFolder: host.dataFolder }),
  };
}

describe('recovery', () => {
  it('offers back an untitled study, as unsaved work that is itself protected', async () => {
    const { second, states, path } = await crashed();
    expect((await second.call('welcome')).recoverable).toMatchObject([
      { name: 'Rat skull growth', path },
    ]);
    await second.call('recover', path);
    const { study, status, recovery } = second.workbench.document;
    expect(study).toEqual(states[2]);
    expect([status.unsaved, existsSync(path), existsSync(recovery.path)]).toEqual([
      true,
      false,
      true,
    ]);
  });

  it('falls back to the last whole edit wherever the file is cut', async () => {
    const { states, path, second } = await crashed();
    const bytes = readFileSync(path);
    const cut = join(second.folder, 'cut');
    const lastEdit = bytes.lastIndexOf('{"specimens"');
    for (let length = lastEdit; length < bytes.length - 1; length += 11) {
      writeFileSync(cut, bytes.subarray(0, length));
      expect((await readRecovery(cut)).study).toEqual(states[1]);
    }
  });

  it.each(['saveProject', 'closeStudy'])('leaves nothing behind after %s', async (name) => {
    const { first, path } = await crashed();
    const target = await first.choose('save', join(first.folder, 'a.mplate'));
    await first.call(name, name === 'saveProject' ? { path: target } : undefined);
    expect(existsSync(path)).toBe(false);
  });

  it('does not offer the work of a copy that is still running', async () => {
    const { second, path } = await crashed();
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(
        `"processId":${process.pid}`,
        `"processId":${process.ppid}`,
      ),
    );
    expect((await second.call('welcome')).recoverable).toEqual([]);
    utimesSync(path, 1, 1);
    expect((await second.call('welcome')).recoverable).toHaveLength(1);
  });

  it('says when it cannot be written, and catches up once it can', async () => {
    const { workbench, call, edit } = startWorkbench();
    writeFileSync(workbench.host.dataFolder, 'a file in the way');
    await call('openSample', 'rats');
    const { document } = workbench;
    await edit(setLandmark('s1', 0, [1, 1]));
    await document.flush();
    expect(document.status.recoveryProblem).toMatch(/Could not keep a recovery copy/);
    rmSync(workbench.host.dataFolder);
    await edit(setLandmark('s2', 0, [2, 2]));
    await document.flush();
    expect(document.status.recoveryProblem).toBeNull();
    expect((await readRecovery(document.recovery.path)).study).toEqual(document.study);
  });

  it('keeps text that newer versions of Node take for the end of a line', async () => {
    const { first, path } = await crashed();
    await first.edit((study) => ({ ...study, notes: 'pasted\u2028from\u2029elsewhere' }));
    await first.workbench.document.flush();
    expect((await readRecovery(path)).study).toEqual(first.workbench.document.study);
  });

  it('starts afresh when its file is taken away', async () => {
    const { first, path } = await crashed();
    rmSync(path);
    await first.edit(setLandmark('s9', 0, [9, 9]));
    await first.workbench.document.flush();
    expect((await readRecovery(path)).study).toEqual(first.workbench.document.study);
  });
});
