import { type FileHandle, open } from 'node:fs/promises';

const TAG = { subfileType: 254, oldSubfileType: 255, width: 256, height: 257, subPages: 330 };
const REDUCED = { flag: 1, oldType: 2 };

/** The bytes of one value, by TIFF's type number. */
const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const RATIONAL = 5;
const UNSIGNED_TYPES = [1, 3, 4, RATIONAL, 13, 16, 18];

const MOST_PAGES = 10_000;
const MOST_TAGS = 4096;
const MOST_SUB_PAGES = 16;
const MOST_FIELD_BYTES = 2 ** 20;
/** Not every program marks its thumbnail, but none makes one larger than this. */
const THUMBNAIL_SIDE = 512;

interface Field {
  type: number;
  count: number;
  /** The value if it fits in the entry, and otherwise where it lies. */
  slot: Buffer;
}

type Directory = Map<number, Field>;

/** The tags of one page. A tag that is absent or damaged gives `undefined`. */
export interface TiffTags {
  has(tag: number): boolean;
  number(tag: number): Promise<number | undefined>;
  bytes(tag: number): Promise<Buffer | undefined>;
}

export interface TiffPages {
  /** How many pages there are besides thumbnails. */
  count: number;
  /** The first of them, as sharp is asked for it. */
  choice: { page: number; tiff?: { subifd: number } };
  tags: TiffTags;
  /** The file's very first page, where programs describe the whole. */
  firstTags: TiffTags;
}

/** Reads the directories of a TIFF or BigTIFF file, which sharp does not show. */
class TiffFile {
  constructor(
    private readonly file: FileHandle,
    private readonly littleEndian: boolean,
    /** The bytes of an offset: 4, or 8 in a BigTIFF. */
    private readonly word: number,
  ) {}

  async read(position: number, length: number): Promise<Buffer | undefined> {
    if (!Number.isSafeInteger(position)) return undefined;
    const { buffer, bytesRead } = await this.file.read(Buffer.alloc(length), 0, length, position);
    return bytesRead === length ? buffer : undefined;
  }

  whole(bytes: Buffer, at: number, size = this.word): number {
    if (size < 8)
      return this.littleEndian ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
    return Number(this.littleEndian ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at));
  }

  async directory(offset: number): Promise<{ fields: Directory; next: number } | undefined> {
    const [countBytes, entryBytes] = this.word === 8 ? [8, 20] : [2, 12];
    const head = await this.read(offset, countBytes);
    const count = head ? this.whole(head, 0, countBytes) : 0;
    if (count === 0 || count > MOST_TAGS) return undefined;
    const body = await this.read(offset + countBytes, count * entryBytes + this.word);
    if (!body) return undefined;
    const fields: Directory = new Map();
    for (let at = 0; at < count * entryBytes; at += entryBytes) {
      fields.set(this.whole(body, at, 2), {
        type: this.whole(body, at + 2, 2),
        count: this.whole(body, at + 4),
        slot: body.subarray(at + 4 + this.word, at + entryBytes),
      });
    }
    return { fields, next: this.whole(body, count * entryBytes) };
  }

  async bytes(field: Field | undefined): Promise<Buffer | undefined> {
    const length = field ? field.count * (TYPE_BYTES[field.type] ?? 0) : 0;
    if (!field || length === 0) return undefined;
    if (length <= this.word) return field.slot.subarray(0, length);
    return this.read(this.whole(field.slot, 0), Math.min(length, MOST_FIELD_BYTES));
  }

  async numbers(field: Field | undefined): Promise<number[]> {
    const bytes = await this.bytes(field);
    if (!field || !bytes || !UNSIGNED_TYPES.includes(field.type)) return [];
    const size = TYPE_BYTES[field.type];
    return Array.from({ length: bytes.length / size }, (_, i) =>
      field.type === RATIONAL
        ? this.whole(bytes, i * size, 4) / this.whole(bytes, i * size + 4, 4)
        : this.whole(bytes, i * size, size),
    );
  }

  tagsOf(fields: Directory): TiffTags {
    return {
      has: (tag) => fields.has(tag),
      number: async (tag) => (await this.numbers(fields.get(tag))).at(0),
      bytes: (tag) => this.bytes(fields.get(tag)),
    };
  }
}

interface Page extends Pick<TiffPages, 'choice' | 'tags'> {
  side: number;
  isReduced: boolean;
}

async function pageOf(tags: TiffTags, choice: Page['choice']): Promise<Page> {
  const [type = 0, oldType, width = 0, height = 0] = await Promise.all(
    [TAG.subfileType, TAG.oldSubfileType, TAG.width, TAG.height].map((tag) => tags.number(tag)),
  );
  const isReduced = (type & REDUCED.flag) !== 0 || oldType === REDUCED.oldType;
  return { tags, choice, side: Math.max(width, height), isReduced };
}

async function pagesIn(tiff: TiffFile, first: number): Promise<Page[]> {
  const pages: Page[] = [];
  const seen = new Set<number>();
  for (let offset = first; offset > 0 && !seen.has(offset) && seen.size < MOST_PAGES;) {
    const page = seen.size;
    seen.add(offset);
    const directory = await tiff.directory(offset);
    if (!directory) break;
    const own = await pageOf(tiff.tagsOf(directory.fields), { page });
    pages.push(own);
    // Scanners and cameras may hang the full picture under its thumbnail.
    const below = own.isReduced ? await tiff.numbers(directory.fields.get(TAG.subPages)) : [];
    for (const [subifd, at] of below.slice(0, MOST_SUB_PAGES).entries()) {
      const sub = await tiff.directory(at);
      if (sub) pages.push(await pageOf(tiff.tagsOf(sub.fields), { page, tiff: { subifd } }));
    }
    offset = directory.next;
  }
  return pages;
}

/** Finds the page to show, and lends it to `use`. Gives `undefined` if no page can be read. */
export async function readTiffPages<T>(
  path: string,
  use: (pages: TiffPages) => Promise<T>,
): Promise<T | undefined> {
  const file = await open(path);
  try {
    const { buffer: header } = await file.read(Buffer.alloc(16), 0, 16, 0);
    const word = header.subarray(2, 4).includes(43) ? 8 : 4;
    const tiff = new TiffFile(file, header.toString('latin1', 0, 2) === 'II', word);
    const all = await pagesIn(tiff, tiff.whole(header, word));
    if (all.length === 0) return undefined;
    const largest = all.reduce((most, { side }) => Math.max(most, side), 0);
    const isThumbnail = ({ side, isReduced }: Page): boolean =>
      side < largest && (isReduced || (side <= THUMBNAIL_SIDE && 2 * side <= largest));
    const pages = all.filter((page) => !isThumbnail(page));
    const { choice, tags } = pages[0];
    return await use({ count: pages.length, choice, tags, firstTags: all[0].tags });
  } finally {
    await file.close();
  }
}
