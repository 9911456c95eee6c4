import { counted } from '../../common/words';
import type { Landmark } from '../../study/schema';
import type { LandmarkFile } from '../LandmarkFile';
import { quoted, type Reading } from '../Reading';
import { distinctNames } from '../tables/columns/Layout';
import { numberIn } from '../text/NumberReader';
import { splitFields } from '../text/splitFields';
import { readSections, type Section } from './readSections';

type Sections = Map<string, Section>;

const words = (section: Section | undefined): string[] =>
  section?.texts.flatMap((text) => text.split(/\s+/)) ?? [];

function required(sections: Sections, name: string, reading: Reading): Section {
  const section = sections.get(name);
  if (section?.texts.length) return section;
  throw reading.error(section?.line ?? null, `the [${name}] section is lacking or empty. Add it.`);
}

function readPoints(
  section: Section,
  dimensions: number,
  reading: Reading,
): [Landmark[], number[]] {
  const points: Landmark[] = [];
  const breaks = new Set(section.breaks);
  const starts: number[] = [];
  section.texts.forEach((text, i) => {
    const [fields, line] = [splitFields(text), section.lines[i]];
    if (fields.length % dimensions !== 0) {
      throw reading.error(line, `expected ${dimensions} coordinates but found ${quoted(text)}.`);
    }
    if (breaks.has(i)) starts.push(points.length);
    for (let from = 0; from < fields.length; from += dimensions) {
      points.push(reading.point(fields, from, dimensions, line));
    }
  });
  return [points, starts];
}

/** A list with an entry for each specimen: a line each, or failing that a word each. */
function perSpecimen(sections: Sections, name: string, count: number, reading: Reading): string[] {
  const section = sections.get(name);
  if (!section || section.texts.length === 0) return [];
  const entries = section.texts.length === count ? section.texts : words(section);
  if (entries.length === count) return entries;
  const found = counted(section.texts.length, 'line');
  throw reading.error(section.line, `[${name}] has ${found} for ${counted(count, 'specimen')}.`);
}

function readLabels(sections: Sections, count: number, reading: Reading): [string, string][][] {
  const values = sections.get('labelvalues');
  const names = distinctNames(words(sections.get('labels')));
  if (!values || names.length === 0) return [];
  const all = words(values);
  if (all.length === count * names.length) {
    return Array.from({ length: count }, (_, i) =>
      names.map((name, j) => [name, all[i * names.length + j]]),
    );
  }
  const headings = distinctNames(
    sections.get('labels')?.texts.flatMap((text) => text.split('\t')) ?? [],
  );
  const rows = values.texts.map((text) => text.split('\t'));
  if (rows.length === count && rows.every((row) => row.length === headings.length)) {
    return rows.map((row) => headings.map((name, j) => [name, row[j].trim()]));
  }
  reading.warn(
    values.line,
    '[labelvalues] does not give each specimen a value for each label, and was left out.',
  );
  return [];
}

/** "Males 12 Females 9": the specimens come group by group. */
function readGroups(section: Section | undefined, count: number, reading: Reading): string[] {
  if (!section) return [];
  const text = words(section).join(' ');
  const groups = text.length > 1e5 ? [] : [...text.matchAll(/(\S.{0,99}?) (\d+)(?: |$)/g)];
  if (groups.reduce((sum, [, , size]) => sum + Number(size), 0) === count) {
    return groups.flatMap(([, name, size]) => new Array<string>(Number(size)).fill(name));
  }
  reading.warn(
    section.line,
    `the sizes in [groups] do not add up to ${count}, so it was left out.`,
  );
  return [];
}

function readWireframe(
  section: Section | undefined,
  count: number,
  reading: Reading,
): [number, number][] {
  return (section?.texts ?? []).flatMap((text, i): [number, number][] => {
    const ends = splitFields(text).slice(-2).map(Number);
    if (
      ends.length === 2 &&
      ends.every((end) => Number.isInteger(end) && end >= 1 && end <= count)
    ) {
      return [[ends[0] - 1, ends[1] - 1]];
    }
    reading.warn(
      section?.lines[i] ?? null,
      `${quoted(text)} does not join two landmarks, and was skipped.`,
    );
    return [];
  });
}

/** Reads a Morphologika file with its labels, groups and wireframe. */
export function readMorphologika(text: string, reading: Reading): LandmarkFile {
  const sections = readSections(text, reading);
  const declared = (name: string, of: 'specimens' | 'points'): number => {
    const { texts, lines } = required(sections, name, reading);
    return reading.count(splitFields(texts[0])[0] ?? '', lines[0], of);
  };
  const [count, size] = [declared('individuals', 'specimens'), declared('landmarks', 'points')];
  const dimensions = parseInt(required(sections, 'dimensions', reading).texts[0], 10);
  if (dimensions !== 2 && dimensions !== 3) {
    throw reading.error(
      required(sections, 'dimensions', reading).lines[0],
      'the dimensions must be 2 or 3.',
    );
  }
  const raw = required(sections, 'rawpoints', reading);
  const names = perSpecimen(sections, 'names', count, reading);
  const [points, starts] = readPoints(raw, dimensions, reading);
  const sizes =
    starts.length === count && starts[0] === 0
      ? starts.map((at, i) => (starts[i + 1] ?? points.length) - at)
      : undefined;
  // A wrong total is accepted if comments separate the specimens; the user mends the odd one later.
  if (points.length !== count * size && !(sizes && sizes.at(-1) === size)) {
    throw reading.error(
      raw.line,
      `[rawpoints] holds ${counted(points.length, 'point')}, not the ${counted(count * size, 'point')} ` +
        `of ${counted(count, 'specimen')} with ${counted(size, 'landmark')}. Correct the counts.`,
    );
  }
  const labels = readLabels(sections, count, reading);
  const groups = readGroups(sections.get('groups'), count, reading);
  const images = perSpecimen(sections, 'images', count, reading);
  const densities = perSpecimen(sections, 'pixelspermm', count, reading).map(
    (each) => numberIn(each) ?? 0,
  );
  const specimens = Array.from({ length: count }, (_, i) => ({
    id: names[i] ?? '',
    landmarks: sizes
      ? points.slice(starts[i], starts[i] + sizes[i])
      : points.slice(i * size, (i + 1) * size),
    classifiers: Object.fromEntries([
      ...(groups[i] ? [['Group', groups[i]]] : []),
      ...(labels[i] ?? []),
    ]),
    image: images[i] ?? null,
    ...(densities[i] > 1e-100 && { scale: 1 / densities[i], unit: 'mm' }),
  }));
  return { dimensions, specimens, links: readWireframe(sections.get('wireframe'), size, reading) };
}
