import { untrack } from 'svelte';

import type { SuggestionAccuracy } from '../../core/common/suggestionAccuracy';
import {
  exampleSpecimens,
  FEWEST_EXAMPLES,
  placedByHand,
  tooFewExamples,
} from '../../core/study/exampleSpecimens';
import { query, SKIP } from '../state/query.svelte';
import { selection } from '../state/selection.svelte';
import { session } from '../state/session.svelte';
import { type Digitiser, isSettled } from './digitiser.svelte';
import { preferences } from './preferences.svelte';

/** Accuracy is measured again each time that the examples have grown by so much. */
const GROWTH = 1.2;

class Measured {
  accuracy: SuggestionAccuracy | undefined = $state.raw();
}

/** How well suggestions did on the finished specimens, once Digitise has measured that. */
export const measured = new Measured();

/**
 * Offers the digitiser suggestions for its specimen, and better ones after each landmark placed.
 * They stay out of the study until accepted. Returns a sentence on how that is going.
 */
export function keepSuggesting(digitiser: Digitiser): () => string {
  const isOn = $derived(preferences.suggest && session.scheme.dimensions === 2);
  const examples = $derived(isOn ? exampleSpecimens(session.specimens, session.scheme).length : 0);
  const hasExamples = $derived(examples >= FEWEST_EXAMPLES);
  const wanted = $derived.by(() => {
    const { specimen } = selection;
    if (!isOn || !specimen?.image) return false;
    return session.scheme.landmarks.some((_, i) => !isSettled(specimen.landmarks[i]));
  });
  // Accepting one suggestion changes none of the others, so only her own points ask again.
  const given = $derived.by(() => {
    const { specimen } = selection;
    if (!specimen) return '';
    const own = placedByHand(specimen).flatMap((byHand, i) =>
      byHand ? [i, specimen.landmarks[i]] : [],
    );
    return JSON.stringify([specimen.image, own]);
  });

  /** Goes up when more examples have been read. */
  let round = $state(0);
  const answer = query(
    'suggestions',
    () =>
      wanted && hasExamples
        ? { key: digitiser.key, calibration: measured.accuracy?.calibration }
        : SKIP,
    { dependsOn: () => [given, session.scheme, round] },
  );

  // The first suggestions do not wait for every example to be read; the rest are read afterwards.
  const isBehind = $derived(!answer.pending && (answer.value?.unread ?? 0) > 0);
  const learning = query('learnExamples', () => (isBehind ? undefined : SKIP), {
    dependsOn: () => [],
  });
  $effect(() => {
    if (learning.value) untrack(() => round++);
  });

  let hasLearnt = $state(false);
  $effect(() => {
    if (answer.value?.unread === 0) hasLearnt = true;
  });
  const accuracy = query(
    'suggestionAccuracy',
    () => (hasLearnt && hasExamples ? undefined : SKIP),
    {
      dependsOn: () => [session.scheme, Math.floor(Math.log(examples || 1) / Math.log(GROWTH))],
    },
  );

  $effect(() => {
    digitiser.offered = preferences.suggest ? answer.value : undefined;
    measured.accuracy = accuracy.value;
  });
  const scheme = $derived(session.scheme);
  $effect.pre(() => {
    // After a renumbering, old suggestions and their calibration would belong to other landmarks.
    if (scheme) answer.value = accuracy.value = undefined;
  });
  return () => {
    if (!wanted) return '';
    if (!hasExamples) return tooFewExamples(examples);
    if (answer.value?.key === digitiser.key)
      return 'Click its place, or accept the dashed suggestion.';
    if (answer.pending) return 'Looking for the landmarks…';
    return selection.blindSeed === null ? (answer.failure?.message ?? '') : '';
  };
}
