import { InputError } from '../../common/InputError';
import { counted, listed } from '../../common/words';
import { duplicatesAmong } from '../../shape/checks/findDuplicates';
import { mirroredKeys } from '../../shape/checks/findShapeFaults';
import { similarLevels, similarLevelsWarning } from '../../study/classifiers';
import { anchorCurves, takeSemilandmarks } from '../../study/edits/anchorCurves';
import { applyRemedies, type Remedy } from '../../study/edits/applyRemedy';
import { type Edit, updateSettings, updateSpecimens } from '../../study/edits/edit';
import { mergeLevels } from '../../study/edits/editClassifiers';
import { nameAfterImages } from '../../study/edits/mendImport';
import {
  type Split,
  splitIntoClassifiers,
  splitName,
  USUAL_SEPARATORS,
} from '../../study/edits/splitIntoClassifiers';
import { parsePointList } from '../../study/pointList';
import type { CurveDefinition, Scheme, Specimen, Study } from '../../study/schema';
import {
  attachClassifiers,
  attachLinks,
  attachPairs,
  attachSliders,
} from '../../workbench/importing/attachTables';
import type { LoadedStudy } from '../../workbench/importing/loadStudy';
import { classifierNamed, pointsNamed, specimensNamed } from './namesInFlags';
import type { Assignment, StudyFlags } from './studyFlags';

/** The words that stand for the specimens which the checks find. */
const DUPLICATES = 'duplicates';
const MIRRORED = 'auto';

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

/** `--sheet` and `--encoding` belong to the landmark file, so advice about the table names its own. */
async function withClassifiers(
  study: Study,
  path: string,
  flags: StudyFlags,
): Promise<LoadedStudy> {
  const reworded = (message: string): string =>
    message.replace(/\(--(sheet|encoding)\)$/, '(--classifiers-$1)');
  const joined = await attachClassifiers(study, path, {
    sheet: flags.classifiersSheet,
    encoding: flags.classifiersEncoding,
    headings: flags.classifiersHeadings && flags.classifiersHeadings === 'yes',
    key: flags.joinBy,
    against: flags.joinTo,
    byOrder: flags.joinByOrder,
  }).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(reworded(error.message)) : error;
  });
  return { study: joined.study, warnings: joined.warnings.map(reworded) };
}

async function withTables(opened: Study, flags: StudyFlags, warnings: string[]): Promise<Study> {
  let study = flags.nameAfterImages ? nameAfterImages()(opened) : opened;
  for (const [file, attach] of [
    [flags.classifiers, (own: Study, path: string) => withClassifiers(own, path, flags)],
    [flags.links, attachLinks],
    [flags.pairs, attachPairs],
    [flags.sliders, attachSliders],
  ] as const) {
    if (file === undefined) continue;
    const attached = await attach(study, file);
    study = attached.study;
    warnings.push(...attached.warnings);
  }
  return study;
}

function splitSource(study: Study, name: string): Split['source'] {
  if (name === 'id') return 'id';
  if (name === 'image' && !study.classifiers.includes(name)) return 'file';
  return { classifier: classifierNamed(study, name) };
}

function withSplit(study: Study, [from, list]: Assignment, flags: StudyFlags): Study {
  const { splitAt = USUAL_SEPARATORS, splitLengths } = flags;
  const source = splitSource(study, from);
  const split: Split = splitLengths
    ? { source, by: 'lengths', at: splitLengths.join() }
    : { source, by: 'separators', at: splitAt };
  const names = list.split(',');
  const parts = study.specimens.map((specimen) => splitName(specimen, split));
  const empty = names.findIndex((name, i) => name.trim() && parts.every((each) => !each[i]));
  if (empty < 0) return splitIntoClassifiers(split, names)(study);
  const example = listed((parts[0] ?? []).map((part) => `“${part}”`));
  throw new InputError(
    `No ${from} has a part ${empty + 1} for “${names[empty]}”. The first splits into ${example}. ` +
      'Say where to cut. (--split-at or --split-lengths)',
  );
}

function withClassifiersEdited(joined: Study, flags: StudyFlags): Study {
  const study = (flags.split ?? []).reduce(
    (split, each) => underFlag('--split', () => withSplit(split, each, flags)),
    joined,
  );
  const merged = (flags.mergeLevels ?? []).flatMap((name) =>
    name === 'all' && !study.classifiers.includes(name)
      ? study.classifiers
      : underFlag('--merge-levels', () => classifierNamed(study, name)),
  );
  return mergeLevels(merged)(study);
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
    ...named(
      '--exclude',
      flags.exclude?.filter((text) => text !== DUPLICATES),
    ).map(({ key }) => ({
      key,
      remedy: { kind: 'exclude-specimen' } as const,
    })),
    ...named(
      '--mirror',
      flags.mirror?.filter((text) => text !== MIRRORED),
    ).map(({ key }) => ({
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
  const anchored = flags.anchorCurves ? anchorCurves()(study) : study;
  if (flags.anchorCurves && anchored.scheme.curves.length === 0)
    throw new InputError('--anchor-curves: The study has no traced curves.');
  const sampled = flags.semilandmarks ? takeSemilandmarks(flags.semilandmarks)(anchored) : anchored;
  let { scheme } = sampled;
  if (flags.surface !== undefined) scheme = withSurface(scheme, flags.surface);
  for (const ends of flags.curveEnds ?? [])
    scheme = underFlag('--curve-ends', () => withCurveEnds(scheme, ends));
  for (const text of flags.excludeLandmarks ?? [])
    scheme = underFlag('--exclude-landmarks', () => withoutPoints(scheme, text));
  return { ...sampled, scheme };
}

/** Excludes the copies and mirrors the mirror images that the checks find, and says which. */
function withFindingsMended(unchecked: Study, flags: StudyFlags, warnings: string[]): Study {
  const mend = (study: Study, keys: string[], remedy: Remedy, done: string): Study => {
    const chosen = new Set(keys);
    const ids = study.specimens.flatMap(({ key, id }) => (chosen.has(key) ? id : []));
    warnings.push(
      `${done} ${counted(ids.length, 'specimen')}${ids.length > 0 ? `: ${listed(ids)}` : ''}.`,
    );
    return applyRemedies(keys.map((key) => ({ key, remedy })))(study);
  };
  let study = unchecked;
  if (flags.exclude?.includes(DUPLICATES)) {
    const included = study.specimens.filter((specimen) => specimen.included);
    const keys = duplicatesAmong(included, study.scheme).flatMap(({ copied, specimen }) =>
      copied ? specimen.key : [],
    );
    study = mend(study, keys, { kind: 'exclude-specimen' }, `--exclude ${DUPLICATES} left out`);
  }
  if (flags.mirror?.includes(MIRRORED))
    study = mend(study, mirroredKeys(study), { kind: 'mirror' }, `--mirror ${MIRRORED} mirrored`);
  return study;
}

function superimpositionOf(flags: StudyFlags): Edit {
  const { slide, slideRounds, missing, averageBy, sizeCorrectedWithin = null } = flags;
  const { fourier, harmonics, fourierAlign } = flags;
  const sizeCorrected = sizeCorrectedWithin ? true : flags.sizeCorrected;
  return updateSettings('superimposition', {
    ...given({ slide, slideRounds, missing, averageBy }),
    ...given({ fourier, harmonics, fourierAlign }),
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
  const mended = withSpecimensMended(withClassifiersEdited(joined, flags), flags, warnings);
  const included = mended.specimens.filter((specimen) => specimen.included);
  warnings.push(...similarLevels(included, mended.classifiers).map(similarLevelsWarning));
  const checked = withFindingsMended(withScheme(mended, flags), flags, warnings);
  return { study: superimpositionOf(flags)(checked), warnings };
}
