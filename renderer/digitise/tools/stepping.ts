// Going on to the next point or specimen, which the tools share.
import type { Specimen } from '../../../core/study/schema';
import { selection } from '../../state/selection.svelte';
import type { PromptButton } from './Tool';

/** Whether a specimen still needs a tool's work. */
type IsUnfinished = (specimen: Specimen) => boolean;

/** The next included specimen that is unfinished; failing that, the next listed. */
function nextSpecimen(isUnfinished: IsUnfinished): Specimen | undefined {
  const { listed, index } = selection;
  const others = [...listed.slice(index + 1), ...listed.slice(0, Math.max(0, index))];
  return others.find((each) => each.included && isUnfinished(each)) ?? listed.at(index + 1);
}

/** Whether there is no specimen left to go on to. */
export function isLast(isUnfinished: IsUnfinished): boolean {
  // Asked after every edit, so the search is spared wherever the list goes on.
  return selection.index + 1 >= selection.listed.length && !nextSpecimen(isUnfinished);
}

export function moveOn(isUnfinished: IsUnfinished): void {
  const next = nextSpecimen(isUnfinished);
  if (next) selection.key = next.key;
  else Object.assign(selection, { view: 'Check', key: null });
}

export function enterButton(label: string, run: () => unknown, primary = true): PromptButton {
  return { label, key: '↵', primary, run };
}

export const moveOnLabel = (last: boolean): string => (last ? 'Go to Check' : 'Next specimen');

/** The index after or before `from` among `count` points, going round at the ends. */
export function steppedIndex(from: number | null, by: 1 | -1, count: number): number {
  return ((from ?? (by > 0 ? -1 : 0)) + by + count) % count;
}
