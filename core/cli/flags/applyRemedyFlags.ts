// The flags that mend specimens, as the Check view's buttons do.
import { InputError } from '../../common/InputError';
import { counted, listed } from '../../common/words';
import { duplicatesAmong } from '../../shape/checks/findDuplicates';
import { mirroredKeys } from '../../shape/checks/findShapeFaults';
import { applyRemedies, type Remedy } from '../../study/edits/applyRemedy';
import { updateSpecimens } from '../../study/edits/edit';
import type { Scheme, Specimen, Study } from '../../study/schema';
import { onlyLandmarks, pointsNamed, specimensNamed, underFlag } from './namesInFlags';
import type { Assignment, StudyFlags } from './studyFlags';

/** The words that stand for the specimens which the checks find. */
const DUPLICATES = 'duplicates';
const MIRRORED = 'auto';

function twoLandmarks(scheme: Scheme, text: string): [number, number] {
  const { landmarks } = pointsNamed(scheme, text);
  if (landmarks.length === 2) return [landmarks[0], landmarks[1]];
  throw new InputError(`Expected two landmarks, as in 3,4, but got “${text}”.`);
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
export function withSpecimensMended(study: Study, flags: StudyFlags, warnings: string[]): Study {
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

/** Excludes the copies and mirrors the mirror images that the checks find, and says which. */
export function withFindingsMended(unchecked: Study, flags: StudyFlags, warnings: string[]): Study {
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
