import { updateSettings, updateSpecimens } from '../../core/study/edits/edit';
import { imageStem, nameAfterImages, numberRepeatedIds } from '../../core/study/edits/mendImport';
import type { ThingToFix } from '../../core/study/thingsToFix';
import { USE_CURVES, useCurves } from '../scheme/useCurves';
import { session } from '../state/session.svelte';
import { locateFolder } from './locateFolder';

export interface Remedy {
  label: string;
  run: () => unknown;
}

export const ADVICE: Record<ThingToFix['kind'], string> = {
  count:
    'Analyses stop until these are mended or excluded. Open one to see which landmark is at fault.',
  undigitised: 'Analyses leave these out until they have landmarks.',
  'repeated-id':
    'They stay separate specimens, but a classifier table cannot tell them apart by id.',
  scale:
    'Shape results stand. Open one to measure its scale. Another specimen’s is right only at the same magnification.',
  unit: 'Shape results stand. Open one to give it the unit of the others.',
  image: 'Analyses do not need them. One folder, with its subfolders, relinks all that it holds.',
  missing:
    'Analyses can instead estimate the missing landmarks from the complete specimens, or you can exclude those landmarks in the scheme.',
  curves:
    'Only the landmarks count until each curve is given semilandmarks: evenly spaced points that slide along it. The traces stay as they are.',
};

/** What one click can do about it. */
export function remediesFor({ kind, keys }: ThingToFix): Remedy[] {
  if (kind === 'image') return [{ label: 'Locate folder…', run: locateFolder }];
  if (kind === 'curves') {
    const ignore = updateSettings('superimposition', { ignoreLooseCurves: true });
    const run = (): unknown => session.edit('Analyse without the curves', ignore);
    return [
      { label: USE_CURVES, run: useCurves },
      { label: 'Analyse without them', run },
    ];
  }
  const exclude = {
    label: keys.length === 1 ? 'Exclude it' : 'Exclude them',
    run: () =>
      session.edit(
        'Exclude specimens',
        updateSpecimens(keys, () => ({ included: false })),
      ),
  };
  if (kind === 'missing') {
    const estimate = updateSettings('superimposition', { missing: 'spline' });
    const run = (): unknown => session.edit('Estimate missing landmarks', estimate);
    return [{ label: 'Estimate by spline', run }, exclude];
  }
  if (kind !== 'repeated-id') return [exclude];
  const distinct = (names: string[]): number => new Set(names).size;
  const { specimens } = session;
  const imagesHelp =
    distinct(specimens.map((each) => imageStem(each) || each.id)) >
    distinct(specimens.map(({ id }) => id));
  const rename = {
    label: 'Name all after their photographs',
    run: () => session.edit('Rename specimens', nameAfterImages()),
  };
  return [
    ...(imagesHelp ? [rename] : []),
    {
      label: 'Number the repeats',
      run: () => session.edit('Number repeated ids', numberRepeatedIds()),
    },
  ];
}
