import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, it } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { updateSpecimens } from '../../core/study/edits/edit';
import { encodeImage } from '../../core/workbench/images/encodeImage';
import { pageFile } from '../../core/workbench/pageFile';
import { startWorkbench } from '../support/workbench';

describe('the desktop page', () => {
  it('cannot read or write a path that the user did not choose', async () => {
    const { call, choose, folder } = startWorkbench();
    await call('openSample', 'rats');
    const path = join(folder, 'a.mplate');
    await choose('folder', join(folder, 'chosen'));
    const table = { title: '', columns: [], rows: [] };
    const cloud = { path, cells: 16, smoothing: 1 };
    for (const [name, args] of [
      ['openProject', path],
      ['openProject', `${folder}/chosen/../a.mplate`],
      ['openProject', join(folder, 'chosen-not', 'a.mplate')],
      ['saveProject', { path }],
      ['saveProject', { path: join(folder, 'chosen', 'a.mplate') }],
      ['saveSvg', { path, svg: '' }],
      ['savePicture', { path, png: new Uint8Array(), format: 'png', dpi: 300 }],
      ['saveTable', { path, table }],
      ['saveReport', { path, format: 'html' }],
      ['saveAllTables', path],
      ['saveScheme', { path }],
      ['saveForR', path],
      ['saveLongTable', { path, source: 'shapes', title: '' }],
      ['saveWarpedPhotograph', { path, wanted: 'average' }],
      ['saveWarpedMesh', { path, source: null, colouring: 'plain' }],
      ['saveSurface', { asked: cloud, out: path }],
      ['exportData', { path, format: 'tps', coordinates: 'raw' }],
      ['readScheme', { path }],
      ['sortPaths', [path]],
      ['previewImport', { paths: [path], options: {} }],
      ['importLandmarks', { paths: [path], options: {}, append: true, nameAfterImages: false }],
      ['importPhotographs', { paths: [path], append: true }],
      ['locateImages', folder],
      ['previewClassifiers', { path, options: {} }],
      ['attachTable', { path, options: {}, kind: 'links' }],
      ['sortMeshFiles', [path]],
      ['newFromMeshes', [path]],
      ['fitCloud', cloud],
    ]) {
      await expect(call(name, args), name).rejects.toThrow(/was not chosen/);
    }
    await expect(call('photographSize', { path })).rejects.toThrow(/names no such image/);
    expect(existsSync(path)).toBe(false);
  });

  it('cannot choose for her', async () => {
    const { call, folder } = startWorkbench();
    for (const [name, args] of [
      ['listFolder', folder],
      ['findPath', { folder, name: 'a' }],
      ['confirmChoice', { mode: 'save', paths: [join(folder, 'a')] }],
      ['receiveFiles', []],
    ]) {
      await expect(call(name, args), name).rejects.toThrow(/system’s own dialog/);
    }
  });

  it('cannot read or delete a file by calling it a recovery file', async () => {
    const { call, folder } = startWorkbench();
    const path = join(folder, 'a.recovery');
    writeFileSync(path, 'mine');
    for (const name of ['recover', 'discardRecovery']) {
      await expect(call(name, path)).rejects.toThrow(/no longer waiting/);
    }
    expect(existsSync(path)).toBe(true);
  });

  it('cannot put a new path into the study', async () => {
    const { call, choose, edit, folder } = startWorkbench();
    await call('openSample', 'rats');
    const image = join(folder, 'private.jpg');
    const attach = updateSpecimens(['s1'], () => ({ image }));
    await expect(edit(attach)).rejects.toThrow(/was not chosen/);
    await choose('file', image);
    expect(await edit(attach)).toBe(true);
  });
});

describe('what the page can fetch', () => {
  it('is the images that the study names, and no other file', async () => {
    const { workbench, folder } = startWorkbench();
    const png = await encodeImage({ width: 2, height: 2, data: new Uint8Array(16) }, 'png');
    const files = {
      'named.png': png,
      'unnamed.png': png,
      'secret.txt': 'a secret',
      'secret.jpg': 'a secret',
      'drawing.png':
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><!-- a secret --></svg>',
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    const named = Object.keys(files).filter((name) => name !== 'unnamed.png');
    await workbench.open(
      createStudy(named.map((id) => ({ id, image: join(folder, id), landmarks: [] }))),
    );

    for (const name of Object.keys(files)) {
      const { status, body } = await pageFile(
        workbench,
        folder,
        'image',
        new URLSearchParams({ path: join(folder, name) }),
      );
      expect(status, name).toBe(name === 'named.png' ? 200 : 404);
      expect(Buffer.from(body).toString()).not.toContain('a secret');
    }
  });

  it('stays inside the page’s own folder', async () => {
    const { workbench, folder } = startWorkbench();
    writeFileSync(join(folder, 'outside.js'), '');
    const fetched = (root, route) => pageFile(workbench, root, route, new URLSearchParams());
    expect((await fetched(folder, 'outside.js')).status).toBe(200);
    for (const route of ['../outside.js', 'assets/../../outside.js', '..\\outside.js']) {
      expect((await fetched(join(folder, 'page'), route)).status).toBe(404);
    }
  });
});
