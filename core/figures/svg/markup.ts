/** SVG or HTML that is safe to insert. Plain strings are always escaped on their way in. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];
export type Attributes = Record<string, string | number | false | null | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Control characters are dropped, because XML cannot hold them at all. */
function escape(text: string): string {
  // Most text is long path data, which one quick look can pass.
  if (!/[^ -~]|[&<>"]/.test(text)) return text;
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character])
    .replace(/(?![\t\n\r])\p{Cc}|[\uFFFE\uFFFF]/gu, '');
}

/** A hundredth of a pixel is beyond any printer, and keeps the files small and repeatable. */
export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Content as markup, with its plain strings escaped. */
export function toText(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(toText).join('');
  return typeof content === 'string' || typeof content === 'number' ? escape(String(content)) : '';
}

/** An element. Attributes that are `false`, `null` or `undefined` are left out. */
export function element(tag: string, attributes: Attributes = {}, ...children: Content[]): Markup {
  let opening = tag;
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'number') opening += ` ${name}="${round(value)}"`;
    else if (typeof value === 'string') opening += ` ${name}="${escape(value)}"`;
  }
  return new Markup(`<${opening}>${toText(children)}</${tag}>`);
}

export type Pixel = readonly [x: number, y: number];

/** Path data through the points. */
export function pathThrough(points: readonly Pixel[], closed = false): string {
  const steps = points.map(([x, y]) => `${round(x)} ${round(y)}`);
  return steps.length === 0 ? '' : `M${steps.join('L')}${closed ? 'Z' : ''}`;
}

/** Path data for dots, when stroked with round caps: far smaller than a circle each. */
export function dotsAt(points: readonly Pixel[]): string {
  return points.map(([x, y]) => `M${round(x)} ${round(y)}h0`).join('');
}
