import { untrack } from 'svelte';

import { messageOf } from '../../../core/common/outcome';
import type { ImageSize } from '../../../core/workbench/images/imageSize';
import { api, imageUrl } from '../../state/api';

/** The longer side of the smallest copy. Each further level doubles it, up to the full size. */
const PREVIEW_SIDE = 2048;
/** The current, next and previous specimens, and the guide's. */
const MOST_KEPT = 5;
/** A finer copy waits for the zoom to rest, so that those passed on the way are never decoded. */
const REST_MS = 120;

/** A photograph, decoded off the page's thread at the sizes that have been asked for. */
export class Photograph {
  size: ImageSize | null = $state.raw(null);
  problem: string | null = $state(null);
  #bitmaps: (ImageBitmap | undefined)[] = $state.raw([]);
  #asked: boolean[] = [];
  #wanted = 0;
  #waiting: ReturnType<typeof setTimeout> | undefined;
  /** Whether there is something to draw, and so to click on. */
  readonly ready = $derived(this.#bitmaps.some(Boolean));

  constructor(readonly path: string) {
    api.photographSize({ path }).then(
      (size) => (this.size = size),
      (error: unknown) => (this.problem = messageOf(error)),
    );
    void this.#load(0);
  }

  /** The best copy at hand for so many device pixels per stored pixel. A better one follows. */
  bitmapFor(zoom: number): ImageBitmap | undefined {
    if (!this.size) return undefined;
    const side = Math.max(this.size.width, this.size.height) * Math.min(1, zoom);
    const level = Math.max(0, Math.ceil(Math.log2(side / PREVIEW_SIDE)));
    if (!this.#asked[level]) {
      // The stage and its magnifier ask for different levels, and the finest serves both.
      clearTimeout(this.#waiting);
      this.#wanted = Math.max(this.#wanted, level);
      this.#waiting = setTimeout(() => this.#loadWanted(), REST_MS);
    }
    const bitmaps = this.#bitmaps;
    return bitmaps.slice(level).find(Boolean) ?? bitmaps.filter(Boolean).at(-1);
  }

  /** Frees the copies from this level up. One of 50 megapixels takes 200 MB. */
  release(from: number): void {
    clearTimeout(this.#waiting);
    this.#wanted = 0;
    if (this.#asked.length <= from) return;
    for (const bitmap of this.#bitmaps.slice(from)) bitmap?.close();
    this.#bitmaps = this.#bitmaps.slice(0, from);
    this.#asked = this.#asked.slice(0, from);
  }

  #loadWanted(): void {
    void this.#load(this.#wanted);
    this.#wanted = 0;
  }

  async #load(level: number): Promise<void> {
    if (this.#asked[level]) return;
    this.#asked[level] = true;
    try {
      const response = await fetch(imageUrl(this.path, PREVIEW_SIDE * 2 ** level));
      if (!response.ok) throw new Error(await response.text());
      const bitmap = await createImageBitmap(await response.blob());
      if (!this.#asked[level] || this.#bitmaps[level]) bitmap.close();
      else this.#bitmaps = Object.assign([...this.#bitmaps], { [level]: bitmap });
    } catch (error) {
      this.problem ??= messageOf(error);
    }
  }
}

/** The photographs that a view has open. The least recently used are let go. */
export class Photographs {
  #kept: Photograph[] = [];

  open(path: string | null | undefined): Photograph | null {
    if (!path) return null;
    return untrack(() => {
      const known = this.#kept.find((each) => each.path === path && each.problem === null);
      const photograph = known ?? new Photograph(path);
      this.#kept = [photograph, ...this.#kept.filter((each) => each !== photograph)];
      return photograph;
    });
  }

  /** Keeps full detail of these photographs only, and previews of a few others. */
  trim(inUse: (Photograph | null)[]): void {
    untrack(() => {
      const others = this.#kept.filter((each) => !inUse.includes(each));
      const dropped = others.slice(Math.max(0, MOST_KEPT - inUse.length));
      for (const each of others) each.release(dropped.includes(each) ? 0 : 1);
      this.#kept = this.#kept.filter((each) => !dropped.includes(each));
    });
  }

  close(): void {
    for (const each of this.#kept.splice(0)) each.release(0);
  }
}
