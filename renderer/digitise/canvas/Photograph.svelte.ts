import { untrack } from 'svelte';

import { messageOf } from '../../../core/common/outcome';
import type { ImageHeader } from '../../../core/workbench/images/imageSize';
import { api, imageUrl } from '../../state/api';
import { preferences } from '../preferences.svelte';

/** The longer side of the smallest copy. Each further level doubles it, up to the full size. */
const PREVIEW_SIDE = 2048;
/** The current, next and previous specimens, and the guide's. */
const MOST_KEPT = 5;
/** A finer copy waits for the zoom to rest, so that those passed on the way are never decoded. */
const REST_MS = 120;

/** Brightness and contrast, as part of an image's address. */
const toneWanted = (): string =>
  `&brightness=${preferences.brightness}&contrast=${preferences.contrast}`;

/** A photograph, decoded off the page's thread at the sizes that have been asked for. */
export class Photograph {
  size: ImageHeader | null = $state.raw(null);
  problem: string | null = $state(null);
  #bitmaps: (ImageBitmap | undefined)[] = $state.raw([]);
  /** For each level, the tone that it was last asked for in. */
  #asked: (string | undefined)[] = [];
  #loading = 0;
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

  /**
   * The CSS filter to show it through. A deep image comes with its brightness and contrast
   * applied, since 8 bits no longer hold what they would bring out.
   */
  get filter(): string {
    const { brightness, contrast, invert } = preferences;
    const isAdjusted = !this.size?.isDeep && (brightness !== 1 || contrast !== 1);
    const tone = isAdjusted ? `brightness(${brightness}) contrast(${contrast})` : '';
    return `${tone} ${invert ? 'invert(1)' : ''}`.trim() || 'none';
  }

  /** The best copy at hand for so many device pixels per stored pixel. A better one follows. */
  bitmapFor(zoom: number): ImageBitmap | undefined {
    if (!this.size) return undefined;
    const side = Math.max(this.size.width, this.size.height) * Math.min(1, zoom);
    const level = Math.max(0, Math.ceil(Math.log2(side / PREVIEW_SIDE)));
    if (!this.#isAsked(level)) {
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

  #isAsked(level: number): boolean {
    return this.size?.isDeep
      ? this.#asked[level] === toneWanted()
      : this.#asked[level] !== undefined;
  }

  #loadWanted(): void {
    // A moving slider waits its turn, or it would queue a decoding for each of its positions.
    if (this.size?.isDeep && this.#loading > 0) {
      this.#waiting = setTimeout(() => this.#loadWanted(), REST_MS);
      return;
    }
    void this.#load(this.#wanted);
    this.#wanted = 0;
  }

  async #load(level: number): Promise<void> {
    if (this.#isAsked(level)) return;
    const tone = toneWanted();
    this.#asked[level] = tone;
    this.#loading += 1;
    try {
      const response = await fetch(imageUrl(this.path, PREVIEW_SIDE * 2 ** level) + tone);
      if (!response.ok) throw new Error(await response.text());
      const bitmap = await createImageBitmap(await response.blob());
      if (this.#asked[level] !== tone) return bitmap.close();
      this.#bitmaps[level]?.close();
      this.#bitmaps = Object.assign([...this.#bitmaps], { [level]: bitmap });
    } catch (error) {
      this.problem ??= messageOf(error);
    } finally {
      this.#loading -= 1;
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
