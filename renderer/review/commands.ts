import { hasPhotograph } from '../../core/study/exampleSpecimens';
import type { Command } from '../state/Command';
import { openDialog } from '../state/dialogs.svelte';
import { selection } from '../state/selection.svelte';
import { session } from '../state/session.svelte';
import AccuracyDialog from './AccuracyDialog.svelte';
import ReviewSheet from './ReviewSheet.svelte';
import { perform } from '../state/perform.svelte';
import { toast } from '../state/toasts.svelte';

export function canReview(): boolean {
  const { scheme, specimens } = session;
  return scheme.dimensions === 2 && scheme.landmarks.length > 0 && specimens.some(hasPhotograph);
}

export function reviewLandmarks(start = 0): Promise<unknown> {
  return openDialog(ReviewSheet, { start });
}

export function showAccuracy(): Promise<unknown> {
  return openDialog(AccuracyDialog, {});
}

/** Lists unlike specimens first, so that suggestions soon have an example of every kind. */
export async function toggleUnlikeFirst(): Promise<void> {
  if (selection.orderOfWork) return void (selection.orderOfWork = null);
  const order = await perform('orderOfWork', undefined, {
    doing: 'Comparing the photographs',
    failed: 'The photographs could not be compared',
  });
  if (!order) return;
  if (order.value.length === 0) return void toast('Every specimen is finished already');
  Object.assign(selection, { orderOfWork: order.value, key: order.value[0], view: 'Digitise' });
  toast(
    'Unlike specimens now come first. Place the first few by hand, for suggestions to learn from.',
  );
}

const inMenu = { menu: 'Study', group: 'scheme' } as const;
const enabled = (): boolean => session.status !== null && canReview();

export const reviewCommands: Command[] = [
  {
    ...inMenu,
    id: 'unlike-first',
    label: 'Start or stop taking unlike specimens first',
    enabled: () => enabled() && selection.blindSeed === null,
    run: toggleUnlikeFirst,
  },
  { ...inMenu, id: 'review', label: 'Review landmarks…', enabled, run: () => reviewLandmarks() },
  {
    ...inMenu,
    id: 'suggestion-accuracy',
    label: 'Accuracy of suggestions…',
    enabled,
    run: showAccuracy,
  },
];
