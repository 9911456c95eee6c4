import { counted } from '../../core/common/words';
import { anchorCurves } from '../../core/study/edits/anchorCurves';
import { session } from '../state/session.svelte';
import { toast } from '../state/toasts.svelte';

export const USE_CURVES = 'Use the curves as semilandmarks';

/** Gives the traced curves ends and semilandmarks, and says what came of it. */
export async function useCurves(): Promise<void> {
  if (!(await session.edit(USE_CURVES, anchorCurves()))) return;
  const { scheme, specimens } = session;
  const used = scheme.curves.flatMap((curve, i) =>
    curve.semilandmarks > 0 ? { ...curve, i } : [],
  );
  const total = used.reduce((sum, { semilandmarks }) => sum + semilandmarks, 0);
  const free = used.filter(
    ({ start, end, closed }) => !closed && (start === null || end === null),
  ).length;
  const untraced = specimens.filter(
    ({ included, curves }) => included && used.some(({ i }) => !curves[i]?.length),
  ).length;
  const sentences = [
    `Analyses now take ${counted(total, 'sliding semilandmark')} from ${counted(used.length, 'curve')}.`,
    free > 0 && `${counted(free, 'curve has', 'curves have')} an end at no landmark.`,
    untraced > 0 && `${counted(untraced, 'specimen is', 'specimens are')} left out until traced.`,
  ];
  toast(sentences.filter(Boolean).join(' '));
}
