import { XMLParser, XMLValidator } from 'fast-xml-parser';

import type { Reading } from '../Reading';

/** Its name, and those of its attributes, are in lower case. */
export interface XmlElement {
  name: string;
  attributes: Partial<Record<string, string>>;
}

/** Every element of a document, in the order in which they open. */
export function xmlElements(source: string, reading: Reading): XmlElement[] {
  const text = source.trimStart();
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    throw reading.error(
      verdict.err.line ?? null,
      `the XML is broken or cut short: ${verdict.err.msg.slice(0, 100)}`,
    );
  }
  const elements: XmlElement[] = [];
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    transformAttributeName: (name) => name.toLowerCase(),
    updateTag(name, _, attributes) {
      elements.push({ name: name.toLowerCase(), attributes: attributes ?? {} });
      return true;
    },
  });
  try {
    parser.parse(text);
  } catch {
    throw reading.error(
      null,
      'the XML cannot be read. Save it again from the program that made it.',
    );
  }
  return elements;
}
