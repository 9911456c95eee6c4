import { readFile } from 'node:fs/promises';
import { extname, isAbsolute, join } from 'node:path';

import { InputError } from '../common/InputError';
import { messageOf } from '../common/outcome';
import { displayImage } from './images/displayImage';
import type { Workbench } from './Workbench';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.woff2': 'font/woff2',
};

// Inline styles are for Svelte and the report's preview. Nothing may come from the network.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface PageFile {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array;
}

export function pageResponse(
  status: number,
  mediaType: string,
  body: Uint8Array | string,
): PageFile {
  const headers = {
    'Content-Type': mediaType,
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Cache-Control': 'no-store',
  };
  return { status, headers, body: typeof body === 'string' ? Buffer.from(body) : body };
}

async function photograph({ document }: Workbench, query: URLSearchParams): Promise<PageFile> {
  const path = query.get('path');
  if (path === null || !document.study.specimens.some(({ image }) => image === path)) {
    throw new InputError('The study names no such image.');
  }
  if (!isAbsolute(path)) throw new InputError(`The image ${path} has not been found.`);
  const positive = (name: string): number | undefined => {
    const value = Number(query.get(name));
    return value > 0 && Number.isFinite(value) ? value : undefined;
  };
  const { bytes, mediaType } = await displayImage(path, {
    maxSide: Math.round(positive('maxSide') ?? Infinity) || undefined,
    brightness: positive('brightness'),
    contrast: positive('contrast'),
  });
  return pageResponse(200, mediaType, bytes);
}

/** Everything that the page can fetch, in both hosts: its own files and the study's photographs. */
export async function pageFile(
  workbench: Workbench,
  rendererFolder: string,
  route: string,
  query: URLSearchParams,
): Promise<PageFile> {
  try {
    if (route === 'image') return await photograph(workbench, query);
    const name = route || 'index.html';
    const mediaType = MEDIA_TYPES[extname(name)];
    if (!mediaType || !/^(assets\/)?\w[\w.-]*$/.test(name)) throw new InputError('Not found.');
    return pageResponse(200, mediaType, await readFile(join(rendererFolder, name)));
  } catch (error) {
    return pageResponse(404, 'text/plain; charset=utf-8', messageOf(error));
  }
}
