import { isSuggestion } from '../../core/study/landmarks';
import type { Specimen } from '../../core/study/schema';
import { selection } from '../state/selection.svelte';
import { type Digitiser, isSettled } from './digitiser.svelte';

/** The next specimen that lacks landmarks, or traces when tracing; failing that, the next listed. */
function nextSpecimen({ scheme, tool }: Digitiser): Specimen | undefined {
  const { listed, index } = selection;
  const unfinished = ({ included, landmarks, curves }: Specimen): boolean =>
    included &&
    (tool === 'curves'
      ? scheme.curves.some((_, i) => !curves[i]?.length)
      : scheme.landmarks.some((_, i) => !isSettled(landmarks[i])));
  const next = [...listed.slice(index + 1), ...listed.slice(0, Math.max(0, index))].find(
    unfinished,
  );
  return next ?? listed.at(index + 1);
}

/** Whether there is no specimen left to go on to. */
export function isLast(digitiser: Digitiser): boolean {
  // Asked after every edit, so the search is spared wherever the list goes on.
  return selection.index + 1 >= selection.listed.length && !nextSpecimen(digitiser);
}

function moveOn(digitiser: Digitiser): void {
  const next = nextSpecimen(digitiser);
  if (next) selection.key = next.key;
  else Object.assign(selection, { view: 'Check', key: null });
}

/** What Enter does: accepts the suggestion in hand, or moves on from what is finished. */
export function proceed(digitiser: Digitiser): void {
  const { tool, next, landmarks, curve, scheme } = digitiser;
  if (tool === 'curves') {
    if (curve + 1 < scheme.curves.length)
      Object.assign(digitiser, { curve: curve + 1, handle: null });
    else moveOn(digitiser);
  } else if (tool === 'landmarks') {
    if (next !== null && isSuggestion(landmarks[next])) digitiser.accept(next);
    else if (digitiser.growing) digitiser.growing = false;
    else if (next === null) moveOn(digitiser);
  }
}

/** What Delete does: takes away the point in hand. */
export function deletePoint(digitiser: Digitiser): void {
  const { tool, selected, handle, trace } = digitiser;
  if (tool === 'scale') digitiser.ruler = digitiser.ruler.slice(0, -1);
  else if (tool === 'landmarks') {
    if (selected !== null) digitiser.clear(selected);
  } else if (trace.length > 0) {
    const index = Math.min(handle ?? Infinity, trace.length - 1);
    digitiser.retrace(trace.filter((_, i) => i !== index));
    digitiser.handle = index > 0 ? index - 1 : null;
  }
}
