import { dirname, isAbsolute, resolve } from 'node:path';

import { InputError } from '../../common/InputError';

/** The paths that the user chose. The page can name no others. */
export class PathAccess {
  readonly #readable = new Set<string>();
  readonly #writable = new Set<string>();

  /** A folder brings all that is in it. */
  allowReading(path: string): void {
    this.#readable.add(resolve(path));
  }

  allowWriting(path: string): void {
    this.#writable.add(resolve(path));
  }

  canRead(path: string): boolean {
    if (!isAbsolute(path)) return false;
    for (let each = resolve(path); ; each = dirname(each)) {
      if (this.#readable.has(each)) return true;
      if (each === dirname(each)) return false;
    }
  }

  /** The path, if the user chose it or a folder that holds it. */
  readable(path: string): string {
    if (!this.canRead(path)) throw new InputError(`${path} was not chosen for opening.`);
    return resolve(path);
  }

  /** The path, if the user chose to save there. */
  writable(path: string): string {
    if (!isAbsolute(path) || !this.#writable.has(resolve(path))) {
      throw new InputError(`${path} was not chosen for saving.`);
    }
    return resolve(path);
  }
}
