import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { join } from 'node:path';

import { describe, expect, it, onTestFinished, vi } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { setLandmark } from '../../core/study/edits/editLandmarks';
import { newDraftPath } from '../../core/workbench/disk/drafts';
import { startWorkbench } from '../support/workbench';

vi.mock('node:fs/promises', { spy: true });
vi.mock('node:timers/promises', async (original) => ({
  ...(await original()),
  setTimeout: async () => undefined,
}));

const text = (path) => readFileSync(path, 'utf8');
const systemError = (code) => Object.assign(new Error(code), { code });

async function savedRats() {
  const started = startWorkbench();
  await started.call('openSample', 'rats');
  const path = await started.choose('save', join(started.folder, 'rats.mplate'));
  await started.call('saveProject', { path });
  await started.edit(setLandmark('s1', 0, [1, 2]));
  await started.workbench.document.flush();
  return { ...started, path, document: started.workbench.document, firstSave: text(path) };
}

describe('saving', () => {
  it('writes a project that opens again, and keeps the previous save', async () => {
    const { call, choose, workbench, document, path, firstSave } = await savedRats();
    await call('saveProject', {});
    await call('saveProject', {});
    expect(document.status.unsaved).toBe(false);
    expect(text(`${path}.bak`)).toBe(firstSave);
    await call('openProject', await choose('file', path));
    expect(workbench.document.study).toEqual(document.study);
    expect((await call('welcome')).recent).toEqual([path]);
  });

  it('opens a backup as a copy', async () => {
    const { call, choose, workbench, path } = await savedRats();
    await call('saveProject', {});
    await call('openProject', await choose('file', `${path}.bak`));
    expect(workbench.document.study.specimens[0].landmarks[0]).toEqual([-450, -475]);
    expect(workbench.document.status.path).toBeNull();
  });

  it('leaves alone a project that someone else has changed, until told to replace it', async () => {
    const { call, document, path, firstSave } = await savedRats();
    const theirs = firstSave.replace('Rat skull growth', 'Theirs');
    writeFileSync(path, theirs);
    expect(await call('saveProject', {})).toBe('changed-on-disk');
    expect([text(path), document.status.unsaved]).toEqual([theirs, true]);
    await call('saveProject', { overwrite: true });
    expect(text(`${path}.bak`)).toBe(theirs);
  });

  it.each([
    ['ENOSPC', /the disk is full/],
    ['EACCES', /read-only/],
    ['EROFS', /read-only/],
  ])('explains %s, and harms neither the file nor the study', async (code, message) => {
    const { call, document, folder, path, firstSave } = await savedRats();
    // For the backup, and then the project.
    vi.mocked(open)
      .mockRejectedValueOnce(systemError(code))
      .mockRejectedValueOnce(systemError(code));
    await expect(call('saveProject', {})).rejects.toThrow(message);
    expect(text(path)).toBe(firstSave);
    expect(document.status.unsaved).toBe(true);
    expect(existsSync(document.recovery.path)).toBe(true);
    expect(readdirSync(folder)).toEqual(['data', 'rats.mplate']);
  });

  it('saves, with a warning, when the backup cannot be written', async () => {
    const { call, document, path, firstSave } = await savedRats();
    mkdirSync(`${path}.bak`);
    expect(await call('saveProject', {})).toBe('saved');
    expect(text(path)).not.toBe(firstSave);
    expect(document.status).toMatchObject({
      unsaved: false,
      saveWarnings: [
        expect.stringMatching(/was saved, but .*rats\.mplate\.bak: it is a folder\.$/),
      ],
    });
  });

  it('will not replace someone else’s version without keeping it', async () => {
    const { call, path } = await savedRats();
    writeFileSync(path, 'theirs');
    mkdirSync(`${path}.bak`);
    await expect(call('saveProject', { overwrite: true })).rejects.toThrow(/\.bak/);
    expect(text(path)).toBe('theirs');
  });

  it('clears away what killed saves left, and no draft that may be in use', async () => {
    const { call, choose, folder, path } = await savedRats();
    const ours = await newDraftPath(folder);
    const deadProcess = spawnSync(process.execPath, ['-v']).pid;
    const killed = ours.replace(`-${process.pid}-`, `-${deadProcess}-`);
    const [elsewhere, old, notOurs] = [
      `.morphoplate-000000-${deadProcess}-0123abcd.tmp`,
      '.morphoplate-0123abcd.tmp',
      '.morphoplate-notes.tmp',
    ].map((name) => join(folder, name));
    const drafts = [ours, elsewhere, notOurs, killed, old];
    for (const draft of drafts) writeFileSync(draft, '');
    for (const draft of [old, notOurs]) utimesSync(draft, 1, 1);
    await call('openProject', await choose('file', path));
    expect(drafts.filter(existsSync)).toEqual([ours, elsewhere, notOurs]);
  });

  describe('on Windows, while another program has the file open', () => {
    async function blocked(times) {
      const saved = await savedRats();
      const { rename: realRename } = await vi.importActual('node:fs/promises');
      const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
      vi.mocked(rename).mockImplementation(async (from, to) => {
        if (to.endsWith('rats.mplate') && times-- > 0) throw systemError('EPERM');
        return realRename(from, to);
      });
      onTestFinished(() => [platform, vi.mocked(rename)].forEach((mock) => mock.mockRestore()));
      return saved;
    }

    it('waits for it', async () => {
      const { call, path, firstSave } = await blocked(4);
      expect(await call('saveProject', {})).toBe('saved');
      expect(text(path)).not.toBe(firstSave);
    });

    it('says so in the end', async () => {
      const { call, folder, path, firstSave } = await blocked(Infinity);
      await expect(call('saveProject', {})).rejects.toThrow(/open in another program.*close it/);
      expect(text(path)).toBe(firstSave);
      expect(readdirSync(folder)).toEqual(['data', 'rats.mplate', 'rats.mplate.bak']);
    });
  });

  // A limit on file size makes the kernel cut a write short, as a disk that fills up does.
  it.skipIf(process.platform === 'win32')('keeps the old file when a write stops halfway', () => {
    const { folder } = startWorkbench();
    const path = join(folder, 'a.mplate');
    writeFileSync(path, 'the old project');
    const script = `require('./core/workbench/disk/writeOutput').writeOutput(process.argv[1], 'x'.repeat(1e7)).catch((error) => console.log(error.message))`;
    const command = `ulimit -f 4096; trap '' XFSZ; exec "$0" --require tsx/cjs -e "$1" "$2"`;
    const { stdout } = spawnSync('sh', ['-c', command, process.execPath, script, path]);
    expect(String(stdout)).toMatch(/larger than this disk allows/);
    expect([readdirSync(folder), text(path)]).toEqual([['a.mplate'], 'the old project']);
  });

  it('will not save a scheme, which has no specimens, over the open project', async () => {
    const { call, path, firstSave } = await savedRats();
    await expect(call('saveScheme', { path })).rejects.toThrow(/rats.mplate is the open project/);
    expect(text(path)).toBe(firstSave);
  });

  it('keeps the open study when another project will not open', async () => {
    const { call, choose, workbench, document, folder } = await savedRats();
    writeFileSync(join(folder, 'b.mplate'), '{"formatVersion": 1, "name"');
    await expect(
      call('openProject', await choose('file', join(folder, 'b.mplate'))),
    ).rejects.toThrow(/b\.mplate is damaged/);
    expect(workbench.document).toBe(document);
  });
});

describe('a project folder', () => {
  /** A study in `old`, with one image there, one outside it and one that is lost. */
  async function studyWithImages({ saved = true } = {}) {
    const started = startWorkbench();
    const { call, choose, edit, workbench, folder } = started;
    const at = (name) => join(folder, name);
    for (const name of ['old/photos', 'old/projects', 'far'])
      mkdirSync(at(name), { recursive: true });
    for (const name of ['old/photos/a.jpg', 'b.jpg']) writeFileSync(at(name), name);
    const images = ['old/photos/a.jpg', 'b.jpg', 'old/photos/lost.jpg'].map(at);
    await workbench.open(
      createStudy(images.map((image) => ({ id: 'x', image, landmarks: [[0, 0]] }))),
    );
    const saveAs = async (name) => {
      await call('saveProject', { path: await choose('save', at(name)) });
      return JSON.parse(text(at(name))).specimens.map(({ image }) => image);
    };
    if (saved) await saveAs('old/p.mplate');
    await edit(setLandmark('s1', 0, [1, 2]));
    return { ...started, at, saveAs };
  }

  it.each([
    ['renamed', true, 'new', 'new/p.mplate', ['photos/a.jpg', '../b.jpg']],
    ['renamed before the first save', false, 'new', 'new/p.mplate', ['photos/a.jpg', '../b.jpg']],
    [
      'renamed, saving deeper',
      true,
      'new',
      'new/projects/q.mplate',
      ['../photos/a.jpg', '../../b.jpg'],
    ],
    ['moved', true, 'far/new', 'far/new/p.mplate', ['photos/a.jpg', '../../b.jpg']],
  ])('keeps its links when %s while open', async (_, saved, moved, project, links) => {
    const { call, workbench, at, saveAs } = await studyWithImages({ saved });
    renameSync(at('old'), at(moved));
    expect(await saveAs(project)).toEqual([...links, expect.stringMatching(/old\/photos\/lost/)]);
    const { document } = workbench;
    expect(document.status).toMatchObject({
      unsaved: false,
      saveWarnings: [expect.stringMatching('1 file')],
    });
    await call('undo');
    expect(document.study.specimens[0]).toMatchObject({
      image: at(`${moved}/photos/a.jpg`),
      landmarks: [[0, 0]],
    });
    await call('redo');
    expect(document.status.unsaved).toBe(false);
  });

  it.each([
    ['NFC', 'NFD'],
    ['NFD', 'NFC'],
  ])('finds an accented name stored as %s and copied as %s', async (stored, onDisk) => {
    const { call, choose, workbench, folder } = startWorkbench();
    writeFileSync(join(folder, 'é.jpg'.normalize(onDisk)), 'the fish');
    await workbench.open(
      createStudy([{ id: 'x', image: join(folder, 'é.jpg'.normalize(stored)), landmarks: [] }]),
    );
    const path = await choose('save', join(folder, 'p.mplate'));
    await call('saveProject', { path });
    await call('openProject', await choose('file', path));
    expect(text(workbench.document.study.specimens[0].image)).toBe('the fish');
  });

  it('keeps a link that resolves, though the new folder has a file of that name', async () => {
    const { at, saveAs } = await studyWithImages();
    mkdirSync(at('far/photos'));
    writeFileSync(at('far/photos/a.jpg'), 'another fish');
    expect((await saveAs('far/p.mplate'))[0]).toBe('../old/photos/a.jpg');
  });

  it('collects its images and can then be moved', async () => {
    const { call, choose, workbench, folder } = startWorkbench();
    for (const name of ['one', 'two', 'project']) mkdirSync(join(folder, name));
    const files = ['one/a.jpg', 'two/a.jpg', 'project/b.jpg', 'one/secret.txt'];
    for (const name of files) writeFileSync(join(folder, name), name);
    const images = [...files, 'one/gone.jpg'].map((name) => join(folder, name));
    await workbench.open(createStudy(images.map((image) => ({ id: 'x', image, landmarks: [] }))));
    await call('saveProject', { path: await choose('save', join(folder, 'project/p.mplate')) });

    expect(await call('collectIntoFolder')).toEqual({ copied: 2, notFound: images.slice(3) });
    await call('saveProject', {});
    const { specimens } = JSON.parse(text(join(folder, 'project/p.mplate')));
    expect(specimens.slice(0, 3).map(({ image }) => image)).toEqual([
      'images/a.jpg',
      'images/a-2.jpg',
      'b.jpg',
    ]);

    renameSync(join(folder, 'project'), join(folder, 'moved'));
    await call('openProject', await choose('file', join(folder, 'moved/p.mplate')));
    const reopened = workbench.document.study.specimens.slice(0, 3);
    expect(reopened.map(({ image }) => text(image))).toEqual(files.slice(0, 3));
  });
});
