import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';

import { fileNameOf } from '../../common/fileNames';
import { hasImageExtension, stemOf } from '../../formats/fileNames';
import { listFolder } from '../importing/listFolder';

const MOST_FOLDERS = 500;

const folded = (name: string): string => name.normalize('NFC').trim().toLowerCase();

/** What is known of the photograph wanted, from the surest clue to the least. */
export interface ImageClues {
  image?: string | null;
  id: string;
  /** The landmark file, when the specimen is the only one in it. */
  file?: string;
}

export interface ImageFinderOptions {
  /** How many levels of subfolders to search. */
  depth?: number;
}

/** Finds photographs in a folder, which it lists once however many are wanted. */
export class ImageFinder {
  readonly #folder: string;
  readonly #depth: number;
  /** For the folder, then for its subfolders: paths by folded stem. */
  #levels: Promise<Map<string, string[]>[]> | undefined;

  constructor(folder: string, { depth = 0 }: ImageFinderOptions = {}) {
    this.#folder = resolve(folder);
    this.#depth = depth;
  }

  /** By path, then name, then ignoring case and extension, then by id or the file's own stem. */
  async find({ image, id, file }: ImageClues): Promise<string | undefined> {
    const levels = await (this.#levels ??= this.#list());
    const byPath =
      image && /[\\/]|\.\w+$/.test(image) ? await this.#byPath(image, levels[0]) : undefined;
    if (byPath) return byPath;
    // A bare number is usually a record's serial number, which must not claim "3.jpg".
    const isSerial = Boolean(image) && /^\d+$/.test(id);
    for (const clue of [image, isSerial ? '' : id, file]) {
      if (!clue) continue;
      for (const level of levels) {
        const paths = level.get(folded(stemOf(clue))) ?? [];
        const named = paths.filter((path) => folded(basename(path)) === folded(fileNameOf(clue)));
        const fitting = named.length > 0 ? named : paths;
        // The same name in two subfolders is two views of a specimen: a guess could be wrong.
        if (fitting.length === 1 || (fitting.length > 1 && level === levels[0])) return fitting[0];
      }
    }
    return undefined;
  }

  async #byPath(image: string, beside: Map<string, string[]>): Promise<string | undefined> {
    // A network path in someone else's file must not make us call that server.
    if (/^[\\/]{2}/.test(image) || !hasImageExtension(image)) return undefined;
    const parts = image.split(/[\\/]/);
    if (parts.length === 1)
      return beside.get(folded(stemOf(image)))?.find((path) => basename(path) === image);
    for (let from = 0; from < parts.length; from = Math.max(from + 1, parts.length - 3)) {
      const tail = parts.slice(from).join('/');
      // macOS stores an accent apart from its letter, and other systems tell the two forms apart.
      for (const spelling of new Set([tail, tail.normalize('NFC'), tail.normalize('NFD')])) {
        const path = resolve(this.#folder, spelling);
        if ((await stat(path).catch(() => undefined))?.isFile()) return path;
      }
    }
    return undefined;
  }

  async #list(): Promise<Map<string, string[]>[]> {
    const levels = [new Map<string, string[]>(), new Map<string, string[]>()];
    const queue = [{ folder: this.#folder, depth: 0 }];
    for (const { folder, depth } of queue) {
      const { files, folders } = await listFolder(folder).catch(() => ({ files: [], folders: [] }));
      const level = levels[Math.min(depth, 1)];
      for (const path of files.filter(hasImageExtension)) {
        const stem = folded(stemOf(path));
        level.set(stem, [...(level.get(stem) ?? []), path]);
      }
      const room = depth < this.#depth ? Math.max(0, MOST_FOLDERS - queue.length) : 0;
      queue.push(...folders.slice(0, room).map((each) => ({ folder: each, depth: depth + 1 })));
    }
    return levels;
  }
}
