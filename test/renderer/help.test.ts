import { readdirSync, readFileSync } from 'node:fs';

import { describe, expect, it } from 'vitest';

import { InputError } from '../../core/common/InputError';
import { failureOf, unwrap } from '../../core/common/outcome';
import { Cancelled } from '../../core/common/progress';
import { bugReport } from '../../renderer/help/bugReport';
import { CONTENTS, pageHtml } from '../../renderer/help/manual';
import { FIRST_PLACE, MESH_PLACES, VIEW_PLACES } from '../../renderer/help/manualPlaces';
import { noteError, recentErrors } from '../../renderer/state/recentErrors';

describe('the manual', () => {
  const docs = new URL('../../docs/', import.meta.url);
  const pages = readdirSync(docs).filter((name) => name.endsWith('.md'));
  const html = new Map(pages.map((page) => [page, pageHtml(page)]));
  const exists = (place) => {
    const [page, anchor] = place.split('#');
    return html.has(page) && (!anchor || html.get(page).includes(`data-anchor="${anchor}"`));
  };

  it('lists every page, as the README does', () => {
    expect(CONTENTS.map(({ page }) => page).sort()).toEqual(pages.sort());
  });

  it('has the place at which each view opens it', () => {
    const places = [FIRST_PLACE, ...Object.values(VIEW_PLACES), ...Object.values(MESH_PLACES)];
    expect(places.filter((place) => !exists(place))).toEqual([]);
  });

  it.each(pages)('has every heading and image that %s refers to', (page) => {
    const links = [...html.get(page).matchAll(/data-place="([^"]+)"/g)].map(([, place]) => place);
    expect(links.filter((place) => !exists(place))).toEqual([]);
    const images = readFileSync(new URL(page, docs), 'utf8').match(/!\[/g) ?? [];
    expect(html.get(page).match(/<img /g) ?? []).toHaveLength(images.length);
  });
});

describe('the details for a bug report', () => {
  /** An error thrown in a worker of an installed copy, as it reaches the page. */
  function fromWorker(Kind, message, line = 12) {
    const error = new Kind(message);
    error.stack = `${error.name}: ${message}\n    at fit (C:\\Users\\Private\\out\\worker\\index.js:${line}:3)`;
    try {
      return unwrap({ failure: failureOf(error) });
    } catch (thrown) {
      return thrown;
    }
  }

  it('say what failed and where, and quote nothing', () => {
    const secret =
      'Private_07 at 123.456 in /data/Private/assets/Private.js:1:2\n    at /main/Private.js:3:4';
    noteError(fromWorker(InputError, `Could not read ${secret}: the disk is full`), 'openProject');
    noteError(
      fromWorker(TypeError, `Cannot read properties of undefined (reading '${secret}')`, 40),
      'pca',
    );
    noteError(secret);
    noteError(new Cancelled(), 'pca');
    expect(bugReport({}).split('\n').slice(2)).toEqual([
      'Recent errors, newest first:',
      '- Fault in the page (just now)',
      '- Fault in pca: “Cannot read properties of undefined” (just now)',
      '    at worker\\index.js:40:3',
      '- Input refused in openProject: “the disk is full” (just now)',
      '    at worker\\index.js:12:3',
      '',
    ]);
  });

  it('keep a fault among many refusals, and count repeats', () => {
    for (let i = 0; i < 3; i++) noteError(fromWorker(Error, `specimen ${i}`), 'warps');
    for (let line = 0; line < 50; line++) noteError(fromWorker(InputError, 'No', line), 'pca');
    expect(recentErrors()).toHaveLength(12);
    expect(recentErrors()).toContainEqual(expect.objectContaining({ during: 'warps', count: 3 }));
  });
});
