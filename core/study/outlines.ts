import type { FourierSource } from './settings/settings';
import type { Specimen, Study } from './schema';

export const hasOutline = ({ outlines }: Specimen): boolean => outlines[0]?.length > 0;

/**
 * What elliptic Fourier analysis is made of; `null` when the study is analysed by its landmarks.
 * A study that has outlines and nothing else needs no setting.
 */
export function fourierSource({
  scheme,
  specimens,
  settings,
}: Pick<Study, 'scheme' | 'specimens' | 'settings'>): FourierSource | null {
  const hasPoints =
    scheme.landmarks.length > 0 || scheme.curves.some(({ semilandmarks }) => semilandmarks > 0);
  const onlyOutlines = !hasPoints && scheme.dimensions === 2 && specimens.some(hasOutline);
  return settings.superimposition.fourier ?? (onlyOutlines ? 'outline' : null);
}
