import type { NewSpecimen } from '../../study/createStudy';
import type { Landmark } from '../../study/schema';
import { inSerialOrder, stemOf } from '../fileNames';
import type { LandmarkFile } from '../LandmarkFile';
import { quoted, type Reading } from '../Reading';
import { type XmlElement, xmlElements } from '../text/xmlElements';

/** An object on a photograph, with its landmarks by name. */
interface Box {
  isIgnored: boolean;
  parts: Map<string, Landmark>;
}

interface Photograph {
  file: string;
  boxes: Box[];
}

function addPart({ attributes }: XmlElement, { file, boxes }: Photograph, reading: Reading): void {
  const { name = '', x = 'none given', y = 'none given' } = attributes;
  const place = `part ${quoted(name)} of ${quoted(file)}`;
  const parts = boxes.at(-1)?.parts;
  if (!parts) throw reading.error(null, `${place} stands outside a box. Correct it.`);
  // "7" and "07" are one landmark.
  const key = name.replace(/^0+(?=\d+$)/, '');
  if (parts.has(key)) throw reading.error(null, `${place} comes twice in one box. Keep one.`);
  const point = [x, y].map((value) => reading.numbers.read(value));
  if (!point.every((value) => value !== undefined)) {
    throw reading.error(null, `${place} does not have numbers for x and y. Correct it.`);
  }
  parts.set(key, point.some(Number.isNaN) ? 'missing' : point);
}

function readPhotographs(text: string, reading: Reading): Photograph[] {
  const photographs: Photograph[] = [];
  for (const element of xmlElements(text, reading)) {
    const { name, attributes } = element;
    const photograph = photographs.at(-1);
    if (name === 'image') photographs.push({ file: attributes.file ?? '', boxes: [] });
    else if (photograph && name === 'part') addPart(element, photograph, reading);
    else if (name === 'box') {
      photograph?.boxes.push({ isIgnored: attributes.ignore === '1', parts: new Map() });
    }
  }
  return photographs;
}

/** Reads the XML of dlib's imglab and of ml-morph: a specimen for each box, with y down. */
export function readDlib(text: string, reading: Reading): LandmarkFile {
  const photographs = readPhotographs(text, reading);
  const boxes = photographs.flatMap((photograph) => photograph.boxes);
  // dlib sorts its parts as text, so 10 comes before 2.
  const names = inSerialOrder([...new Set(boxes.flatMap(({ parts }) => [...parts.keys()]))]);
  if (names.length === 0) {
    throw reading.error(null, 'its boxes have no parts, so it holds no landmarks.');
  }
  reading.checkCount(names.length, null, 'points');
  reading.checkCount(Math.max(boxes.length, photographs.length), null, 'specimens');
  reading.reserve(boxes.length * names.length, null);
  if (boxes.some(({ isIgnored }) => isIgnored)) {
    reading.warn(null, 'boxes marked "ignore" were left out.');
  }
  const specimens = photographs.flatMap(({ file, boxes: all }): NewSpecimen[] => {
    const [id, image] = [stemOf(file), file || null];
    if (all.length === 0) return [{ id, image, landmarks: [] }];
    const kept = all.filter(({ isIgnored }) => !isIgnored);
    return kept.map(({ parts }, i) => ({
      id: kept.length > 1 ? `${id}_${i + 1}` : id,
      image,
      landmarks: parts.size === 0 ? [] : names.map((name) => parts.get(name) ?? 'missing'),
    }));
  });
  const areNumbers = names.every((name) => /^\d+$/.test(name));
  return { dimensions: 2, specimens, landmarkNames: areNumbers ? [] : names, yDown: true };
}
