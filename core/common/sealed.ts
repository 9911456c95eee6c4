import { parse, stringify } from 'devalue';

/**
 * A value as one text and the bytes of its typed arrays. Every step from a worker thread to the page
 * copies a value object by object, which for 10,000 specimens would block each thread on the way.
 */
export interface Sealed {
  text: string;
  bytes: Uint8Array<ArrayBuffer>;
}

const VIEWS = [
  Float64Array,
  Float32Array,
  Uint32Array,
  Int32Array,
  Uint16Array,
  Int16Array,
  Uint8Array,
  Int8Array,
  Uint8ClampedArray,
];

/** The place of its type in `VIEWS`, or −1 for a bare buffer, and where its bytes lie. */
type Binary = [type: number, start: number, end: number];

/** Takes whatever can be sent between threads; instances of classes become plain objects. */
export function seal(value: unknown): Sealed {
  const parts: [start: number, part: Uint8Array][] = [];
  let length = 0;
  const lift = (each: unknown): Binary | undefined => {
    if (!ArrayBuffer.isView(each) && !(each instanceof ArrayBuffer)) return undefined;
    const type = VIEWS.findIndex((View) => each instanceof View);
    const view = each instanceof ArrayBuffer ? new Uint8Array(each) : each;
    const start = length;
    parts.push([start, new Uint8Array(view.buffer, view.byteOffset, view.byteLength)]);
    length += view.byteLength;
    return [type, start, length];
  };
  const text = stringify(structuredClone(value), { Binary: lift });
  const bytes = new Uint8Array(length);
  for (const [start, part] of parts) bytes.set(part, start);
  return { text, bytes };
}

/** The value that was sealed. */
export function unseal({ text, bytes }: Sealed): unknown {
  return parse(text, {
    Binary: ([type, start, end]: Binary) => {
      const { buffer } = bytes.slice(start, end);
      return type < 0 ? buffer : new VIEWS[type](buffer);
    },
  });
}
