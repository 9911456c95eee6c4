import { counted, listed } from '../common/words';
import { isPlaced } from './landmarks';
import { fourierSource } from './outlines';
import type { CurveDefinition, Specimen, Study } from './schema';
import type { ThingToFix } from './thingsToFix';

/**
 * Whether an imported curve is not set up yet. One with ends but no semilandmarks is switched off.
 */
export function isLoose({ start, end, semilandmarks }: CurveDefinition): boolean {
  return start === null && end === null && semilandmarks === 0;
}

/** The most outlines that any of these specimens has. */
export function outlineCount(specimens: readonly Specimen[]): number {
  return specimens.reduce((most, { outlines }) => Math.max(most, outlines.length), 0);
}

/** What analyses pass over as the study is set: specimens with gaps, loose curves and outlines. */
export function unusedData({
  specimens,
  scheme,
  settings,
}: Pick<Study, 'specimens' | 'scheme' | 'settings'>): ThingToFix[] {
  const included = specimens.filter((specimen) => specimen.included);
  const things: ThingToFix[] = [];
  const hasGap = ({ landmarks }: Specimen): boolean =>
    landmarks.length === scheme.landmarks.length &&
    landmarks.some((each, i) => each === 'missing' && scheme.landmarks[i].included) &&
    landmarks.some(isPlaced);
  const gapped = settings.superimposition.missing === 'leave-out' ? included.filter(hasGap) : [];
  if (gapped.length > 0) {
    const headline = `${counted(gapped.length, 'specimen has', 'specimens have')} missing landmarks, and will be left out`;
    const ids = gapped.map(({ id }) => id);
    const keys = gapped.map(({ key }) => key);
    things.push({ kind: 'missing', headline, message: `${headline}: ${listed(ids, 4)}.`, keys });
  }
  const source = fourierSource({ specimens, scheme, settings });
  const loose = scheme.curves.filter(
    (curve, i) =>
      isLoose(curve) &&
      !(source === 'curve' && i === 0) &&
      included.some(({ curves }) => curves[i]?.length > 1),
  );
  const outlines = Math.max(0, outlineCount(included) - (source === 'outline' ? 1 : 0));
  if (loose.length + outlines > 0 && !settings.superimposition.ignoreLooseCurves) {
    const traces = [
      ...(loose.length > 0 ? [counted(loose.length, 'curve')] : []),
      ...(outlines > 0 ? [counted(outlines, 'outline')] : []),
    ];
    const headline = `${listed(traces)} ${loose.length + outlines === 1 ? 'is' : 'are'} traced but not analysed`;
    things.push({ kind: 'curves', headline, message: `${headline}.`, keys: [] });
  }
  return things;
}
