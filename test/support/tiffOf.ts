const SAMPLE_FORMATS = { U: 1, I: 2, F: 3 };

/** The type and bytes of a tag: text, bytes, `{ ratio }`, or one or more whole numbers. */
function field(value) {
  if (typeof value === 'string') return { type: 2, size: 1, bytes: Buffer.from(`${value}\0`) };
  if (Buffer.isBuffer(value)) return { type: 1, size: 1, bytes: value };
  const numbers = value.ratio ? [Math.round(value.ratio * 1e4), 1e4] : [value].flat();
  const bytes = Buffer.from(Uint32Array.from(numbers).buffer);
  return value.ratio ? { type: 5, size: 8, bytes } : { type: 4, size: 4, bytes };
}

/** A synthetic, uncompressed TIFF. Each page is `{ width, height, samples, tags }`. */
export function tiffOf(...pages) {
  const parts = [Buffer.from('II*\0\0\0\0\0')];
  let [length, link] = [8, parts[0].subarray(4)];
  const append = (bytes) => {
    parts.push(bytes, Buffer.alloc(bytes.length % 2));
    length += bytes.length + (bytes.length % 2);
    return length - bytes.length - (bytes.length % 2);
  };
  for (const { width, height, samples = new Uint8Array(width * height), tags = {} } of pages) {
    const channels = samples.length / (width * height);
    const entries = Object.entries({
      256: width,
      257: height,
      258: 8 * samples.BYTES_PER_ELEMENT,
      259: 1,
      262: channels < 3 ? 1 : 2,
      273: append(Buffer.from(samples.buffer)),
      277: channels,
      278: height,
      279: samples.byteLength,
      339: SAMPLE_FORMATS[samples.constructor.name[0]],
      ...tags,
    });
    const directory = Buffer.alloc(6 + 12 * entries.length);
    directory.writeUInt16LE(entries.length);
    for (const [i, [tag, value]] of entries.entries()) {
      const { type, size, bytes } = field(value);
      const entry = directory.subarray(2 + 12 * i);
      entry.writeUInt16LE(Number(tag));
      entry.writeUInt16LE(type, 2);
      entry.writeUInt32LE(bytes.length / size, 4);
      if (bytes.length > 4) entry.writeUInt32LE(append(bytes), 8);
      else bytes.copy(entry, 8);
    }
    link.writeUInt32LE(append(directory));
    link = directory.subarray(-4);
  }
  return Buffer.concat(parts);
}
