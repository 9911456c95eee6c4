import { InputError } from '../common/InputError';
import { counted, listed } from '../common/words';
import { anchorCurves } from '../study/edits/anchorCurves';
import { applyRemedies, type Remedy } from '../study/edits/applyRemedy';
import { type Edit, updateSettings, updateSpecimens } from '../study/edits/edit';
import { nameAfterImages } from '../study/edits/mendImport';
import { parsePointList } from '../study/pointList';
import type { CurveDefinition, Scheme, Specimen, Study } from '../study/schema';
import {
  attachClassifiers,
  attachLinks,
  attachPairs,
  attachSliders,
} from '../workbench/importing/attachTables';
import type { LoadedStudy } from '../workbench/importing/loadStudy';
import { pointsNamed, specimensNamed } from './namesInFlags';
import type { Assignment, StudyFlags } from './studyFlags';

/** The fields that were given. */
export function given<Fields extends object>(fields: Fields): Partial<Fields> {
  const kept: Partial<Fields> = {};
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return kept;
}

/** Runs a step, and says in its refusal which flag was at fault. */
function underFlag<T>(flag: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
  }
}

async function withTables(opened: Study, flags: StudyFlags, warnings: string[]): Promise<Study> {
  const join = {
    sheet: flags.classifiersSheet,
    encoding: flags.classifiersEncoding,
    key: flags.joinBy,
    byOrder: flags.joinByOrder,
  };
  let study = flags.nameAfterImages ? nameAfterImages()(opened) : opened;
  for (const [file, attach, options] of [
    [flags.classifiers, attachClassifiers, join],
    [flags.links, attachLinks, {}],
    [flags.pairs, attachPairs, {}],
    [flags.sliders, attachSliders, {}],
  ] as const) {
    if (file === undefined) continue;
    const attached = await attach(study, file, options);
    study = attached.study;
    warnings.push(...attached.warnings);
  }
  return study;
}

function twoLandmarks(scheme: Scheme, text: string): [number, number] {
  const { landmarks } = pointsNamed(scheme, text);
  if (landmarks.length === 2) return [landmarks[0], landmarks[1]];
  throw new InputError(`Expected two landmarks, as in 3,4, but got “${text}”.`);
}

function onlyLandmarks(scheme: Scheme, text: string): number[] {
  const { landmarks, curves } = pointsNamed(scheme, text);
  if (curves.length === 0) return landmarks;
  throw new InputError(`“${text}” names a curve, and only landmarks can be given here.`);
}

function positiveNumber(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InputError(`Expected a number above zero, but got “${text}”.`);
}

/** An id can belong to several specimens, though whoever typed it may have meant one. */
function sharedIdWarnings(flag: string, texts: string[], study: Study): string[] {
  const items = new Set(texts.flatMap((text) => text.split(',').map((item) => item.trim())));
  return [...items].flatMap((item) => {
    const places = study.specimens.flatMap(({ id }, i) => (id === item ? `#${i + 1}` : []));
    return places.length > 1
      ? `${flag} took all ${places.length} specimens with the id ${item}. To take one, give its place: ${listed(places)}.`
      : [];
  });
}

/** The remedies that the Check view has buttons for. */
function withSpecimensMended(study: Study, flags: StudyFlags, warnings: string[]): Study {
  const { scheme } = study;
  const named = (flag: string, texts: string[] = []): Specimen[] => {
    warnings.push(...sharedIdWarnings(flag, texts, study));
    return underFlag(flag, () => [
      ...new Set(texts.flatMap((each) => specimensNamed(study, each))),
    ]);
  };
  const assigned = (
    flag: string,
    assignments: Assignment[] | undefined,
    remediesOf: (value: string, specimen: Specimen) => Remedy[],
  ): { key: string; remedy: Remedy }[] =>
    (assignments ?? []).flatMap(([who, value]) =>
      named(flag, [who]).flatMap((specimen) =>
        underFlag(flag, () => remediesOf(value, specimen)).map((remedy) => ({
          key: specimen.key,
          remedy,
        })),
      ),
    );
  const usualUnit = study.specimens.find(({ unit }) => unit !== null)?.unit ?? null;
  const mended = applyRemedies([
    ...named('--exclude', flags.exclude).map(({ key }) => ({
      key,
      remedy: { kind: 'exclude-specimen' } as const,
    })),
    ...named('--mirror', flags.mirror).map(({ key }) => ({
      key,
      remedy: { kind: 'mirror' } as const,
    })),
    ...assigned('--swap', flags.swap, (text, { id, landmarks: { length } }) => {
      const landmarks = twoLandmarks(scheme, text);
      if (Math.max(...landmarks) < length) return [{ kind: 'swap', landmarks }];
      throw new InputError(`Specimen ${id} has only ${counted(length, 'landmark')}.`);
    }),
    ...assigned('--mark-missing', flags.markMissing, (text) =>
      onlyLandmarks(scheme, text).map((landmark) => ({ kind: 'mark-missing', landmark })),
    ),
    ...assigned('--set-scale', flags.setScale, (text, { unit }) => [
      { kind: 'set-scale', scale: positiveNumber(text), unit: unit ?? usualUnit },
    ]),
  ])(study);
  const { unit } = flags;
  if (unit === undefined) return mended;
  const measured = mended.specimens.filter(({ scale }) => scale || scheme.dimensions === 3);
  if (measured.length === 0)
    throw new InputError('--unit: No specimen has a scale. Give one with --set-scale.');
  return updateSpecimens(
    measured.map(({ key }) => key),
    () => ({ unit }),
  )(mended);
}

function withSurface(scheme: Scheme, text: string): Scheme {
  const numbers = new Set(parsePointList(text).map(Number));
  if (scheme.dimensions !== 3)
    throw new InputError('--surface needs a 3D study. In 2D, use --sliders.');
  if ([...numbers].some((number) => !(number >= 1 && number <= scheme.landmarks.length))) {
    throw new InputError(
      `--surface ${text} goes beyond the study's ${counted(scheme.landmarks.length, 'landmark')}.`,
    );
  }
  return {
    ...scheme,
    landmarks: scheme.landmarks.map((each, i) => ({ ...each, onSurface: numbers.has(i + 1) })),
  };
}

function withSemilandmarks(scheme: Scheme, counts: number[]): Scheme {
  const { curves } = scheme;
  if (curves.length === 0 || (counts.length > 1 && counts.length !== curves.length)) {
    throw new InputError(
      `--semilandmarks gives ${counted(counts.length, 'count')}, but the study has ${counted(curves.length, 'traced curve')}.`,
    );
  }
  return {
    ...scheme,
    curves: curves.map((curve, i) => ({ ...curve, semilandmarks: counts[i] ?? counts[0] })),
  };
}

function withCurves(scheme: Scheme, chosen: number[], change: Partial<CurveDefinition>): Scheme {
  const curves = scheme.curves.map((each, i) =>
    chosen.includes(i) ? { ...each, ...change } : each,
  );
  return { ...scheme, curves };
}

function withCurveEnds(scheme: Scheme, [curve, text]: Assignment): Scheme {
  const { curves } = pointsNamed(scheme, /^\d+$/.test(curve) ? `C${curve}` : curve);
  const ends = text
    .split(',')
    .map((end) => (end.trim() === 'none' ? [null] : onlyLandmarks(scheme, end)));
  if (curves.length === 0 || ends.length !== 2 || ends.some(({ length }) => length !== 1)) {
    throw new InputError(
      `Expected a curve and its two ends, as in 1=3,7 or 1=3,none, but got “${curve}=${text}”.`,
    );
  }
  return withCurves(scheme, curves, { start: ends[0][0], end: ends[1][0] });
}

function withoutPoints(scheme: Scheme, text: string): Scheme {
  const named = pointsNamed(scheme, text);
  const excluded = new Set(named.landmarks);
  return {
    ...withCurves(scheme, named.curves, { semilandmarks: 0 }),
    landmarks: scheme.landmarks.map((each, i) =>
      excluded.has(i) ? { ...each, included: false } : each,
    ),
  };
}

function withScheme(study: Study, flags: StudyFlags): Study {
  if (flags.anchorCurves && study.scheme.curves.length === 0)
    throw new InputError('--anchor-curves: The study has no traced curves.');
  let { scheme } = flags.anchorCurves ? anchorCurves()(study) : study;
  if (flags.surface !== undefined) scheme = withSurface(scheme, flags.surface);
  if (flags.semilandmarks) scheme = withSemilandmarks(scheme, flags.semilandmarks);
  for (const ends of flags.curveEnds ?? [])
    scheme = underFlag('--curve-ends', () => withCurveEnds(scheme, ends));
  for (const text of flags.excludeLandmarks ?? [])
    scheme = underFlag('--exclude-landmarks', () => withoutPoints(scheme, text));
  return { ...study, scheme };
}

function superimpositionOf(flags: StudyFlags): Edit {
  const { slide, slideRounds, missing, averageBy, sizeCorrectedWithin = null } = flags;
  const sizeCorrected = sizeCorrectedWithin ? true : flags.sizeCorrected;
  return updateSettings('superimposition', {
    ...given({ slide, slideRounds, missing, averageBy }),
    ...(sizeCorrected !== undefined && { sizeCorrected, sizeCorrectedWithin }),
  });
}

/** Joins the tables that the flags name, mends the study, and sets its superimposition. */
export async function applyStudyFlags(
  opened: LoadedStudy,
  flags: StudyFlags,
): Promise<LoadedStudy> {
  const warnings = [...opened.warnings];
  const joined = await withTables(opened.study, flags, warnings);
  const mended = withSpecimensMended(joined, flags, warnings);
  return { study: superimpositionOf(flags)(withScheme(mended, flags)), warnings };
}
