import type { NewSpecimen } from '../../study/createStudy';
import { isPlaced } from '../../study/landmarks';
import { quoted, type Reading } from '../Reading';
import { numberIn } from '../text/NumberReader';
import { centroid, centroidSize, quantile, spreadOver } from './agreement';

export const CENTROID_SIZE = 'Centroid size';

/**
 * Headings that mean centroid size, once log, unit and R prefixes are removed. Most certain first.
 */
const SIZE_WORDS = [
  /cente?r?i?oi?d(?:si[zs]e|s|sz)|c(?:ent|en)?size/,
  /^(?:cs|csz|cente?roid)$/,
  /(?:^| )cs(?: |$)/,
  /^sizes?$/,
];

interface SizeColumn {
  name: string;
  /** Lower is surer. */
  rank: number;
  /** The base of the logarithm that it holds. */
  base: number | undefined;
  unit: string | null;
}

function asSizeColumn(name: string): SizeColumn | [] {
  const words = name
    .replace(/(?<=[a-z])(?=CS)/, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  const logarithm =
    /(?:^| )(?:(?:natural )?log ?(10|2|e(?= |cs|c?size|cent))?|ln|lg|l(?= ?cs$))(?= |$|cs|c?size|cent)|(?<=size|cs)(?:log(10|2)?|ln)$/.exec(
      words,
    );
  const unit = /(?:^| )([cmuµμ]m)(?: |$)/.exec(words)?.[1] ?? null;
  const rest = words
    .replace(logarithm?.[0] ?? '', ' ')
    .replace(/\b(?:[cmuµμ]m|px|pixels|in|of|gpa)\b/g, ' ')
    .trim();
  const rank = SIZE_WORDS.findIndex((word, i) =>
    word.test(i === 2 ? rest : rest.replaceAll(' ', '')),
  );
  if (rank < 0 || /resid|sqrt|squared|class|group|mean|scaled|\b(?:sd|se|z|std)\b/.test(rest))
    return [];
  const base = logarithm
    ? logarithm[0].trim() === 'lg'
      ? 10
      : Number(logarithm[1] ?? logarithm[2]) || Math.E
    : undefined;
  // A plain column is surer than a logged one, whose base may not be stated.
  return {
    name,
    rank: name === CENTROID_SIZE ? -1 : 2 * rank + (base ? 1 : 0) - (rank === 1 ? 2 : 0),
    base,
    unit,
  };
}

/** The column of centroid sizes, with its values; NaN where a specimen has none. */
function findSizes(specimens: NewSpecimen[]): [SizeColumn, number[]] | undefined {
  const names = new Set(
    spreadOver(specimens, 200).flatMap(({ classifiers = {} }) => Object.keys(classifiers)),
  );
  for (const column of [...names].flatMap(asSizeColumn).sort((a, b) => a.rank - b.rank)) {
    const texts = specimens.map(({ classifiers }) => classifiers?.[column.name] ?? '');
    const values = texts
      .map((text) => numberIn(text) ?? NaN)
      .map((value) => (column.base ? column.base ** value : value));
    const count = values.filter((value) => value > 0).length;
    // "Size" may also be a class, from 1 for small.
    const areClasses = /^sizes?$/i.test(column.name) && texts.every((text) => /^\d?$/.test(text));
    if (count > texts.filter(Boolean).length / 2 && !areClasses) return [column, values];
  }
  return undefined;
}

const sizeOf = ({ landmarks }: NewSpecimen): number =>
  landmarks.length > 0 && landmarks.every(isPlaced) ? centroidSize(landmarks) : NaN;

/** Whether complete specimens all sit on the origin with one size, as Procrustes fits leave them. */
function areSuperimposed(specimens: NewSpecimen[]): boolean {
  const shapes = spreadOver(specimens, 50).flatMap(({ landmarks }) =>
    landmarks.length > 2 && landmarks.every(isPlaced) ? [landmarks] : [],
  );
  const sizes = shapes.map(centroidSize);
  const usual = quantile(sizes);
  const slack = Math.abs(usual - 1) < 0.05 ? 0.1 : 1e-3;
  return (
    shapes.length > 2 &&
    shapes.every(
      (shape, i) =>
        Math.abs(sizes[i] / usual - 1) < slack && Math.hypot(...centroid(shape)) < 0.01 * usual,
    )
  );
}

/** Moves the scale into a classifier, since it no longer applies to a superimposed shape. */
function withoutScale({ scale, classifiers, ...specimen }: NewSpecimen): NewSpecimen {
  return {
    ...specimen,
    scale: null,
    unit: null,
    classifiers: scale ? { ...classifiers, 'Image scale': String(scale) } : classifiers,
  };
}

/**
 * Superimposed coordinates have lost their size. Where a column keeps it, it comes back as the
 * scale, or allometry would be tested on sizes that are all 1.
 */
export function restoreSizes(specimens: NewSpecimen[], reading: Reading): NewSpecimen[] {
  const found = findSizes(specimens);
  const hasScales = specimens.some(({ scale }) => scale);
  if (!found) {
    const isChosen = reading.options.columns?.some(([, role]) => role === 'scale');
    const isUnitSize =
      Math.abs(
        quantile(
          spreadOver(specimens, 50)
            .map(sizeOf)
            .filter((size) => size > 0),
        ) - 1,
      ) < 0.05;
    if (!hasScales || isChosen || !isUnitSize || !areSuperimposed(specimens)) return specimens;
    reading.warn(
      null,
      'the coordinates are superimposed, so the scales cannot give their sizes and were kept only as a classifier.',
    );
    return specimens.map(withoutScale);
  }
  const [{ name, base, unit }, wanted] = found;
  const sizes = specimens.map(sizeOf);
  const complete = sizes.filter((size) => size > 0);
  const haveUnitSize = complete.length > 0 && complete.every((size) => Math.abs(size - 1) <= 0.1);
  if (!(haveUnitSize || reading.understood.format === 'imp' || areSuperimposed(specimens)))
    return specimens;
  // Specimens with missing landmarks are assumed to have the median size of the complete ones.
  const usual = reading.understood.format === 'imp' ? NaN : quantile(complete);
  const scales = wanted.map((size, i) => size / (sizes[i] || usual));
  if (!scales.some((scale, i) => Math.abs(scale / (specimens[i].scale ?? 1) - 1) > 1e-3))
    return specimens;
  const undone = base
    ? `, as ${base === Math.E ? 'natural logarithms' : `logarithms to base ${base}`}`
    : '';
  const unused = hasScales ? ' The scales are kept only as a classifier.' : '';
  reading.warn(
    null,
    `the coordinates are superimposed, so sizes were taken from ${quoted(name)}${undone}.${unused}`,
  );
  return specimens.map((specimen, i) => ({
    ...withoutScale(specimen),
    scale: scales[i] > 0 && Number.isFinite(scales[i]) ? scales[i] : null,
    unit: unit ?? (hasScales ? null : specimen.unit),
  }));
}
