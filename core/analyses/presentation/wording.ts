import { counted } from '../../common/words';
import type { Superimposition } from '../../shape/Superimposition';
import type { Study } from '../../study/schema';

/** The level below which a sentence calls a difference clear. */
const CLEAR = 0.05;

/** What is done to permuted residuals to test a distance or an angle. */
export const REFITTED =
  'to which that model was fitted again, and whose new residuals were rescaled for its degrees of freedom';

/** What a caption says of the column with the published test's p, where there is one. */
export function usualPSentence(tests: readonly { usualP: number | null }[]): string {
  return tests.some(({ usualP }) => usualP !== null)
    ? ' The usual p is that of the published test, as in geomorph, which can be too small.'
    : '';
}

/** The methods sentence for tests that have a usual p beside ours. */
export function departureMethods(tests: readonly { usualP: number | null }[]): string[] {
  return usualPSentence(tests)
    ? [
        'This treatment of the residuals departs from the cited method, which can find differences in noise when there are many landmarks or unequal groups. The tables also give the usual p of that method.',
      ]
    : [];
}

/** " (p = 0.001)", or nothing for what was not tested. */
export function withP({ p }: { p: number | null }): string {
  return p === null ? '' : ` (p = ${Number(p.toPrecision(3))})`;
}

export function isClear(p: number | null): boolean {
  return p !== null && p < CLEAR;
}

/** The words for a clear result or an unclear one; none for one that was not tested. */
export function verdict({ p }: { p: number | null }, [clear, unclear]: [string, string]): string {
  if (p === null) return '';
  return `${isClear(p) ? clear : unclear}${withP({ p })}.`;
}

/** How many of these tests are clear once adjusted for their number. */
export function clearCount(tests: readonly { adjustedP: number | null }[]): number {
  return tests.filter(({ adjustedP }) => isClear(adjustedP)).length;
}

/** A warning if there are too few permutations for any p, adjusted for `pairs`, to reach 0.05. */
export function tooFewPermutations(study: Study, pairs = 1): string | null {
  const { permutations } = study.settings.statistics;
  if (permutations === 0 || pairs / (permutations + 1) < CLEAR) return null;
  const needed = counted(Math.round(pairs / CLEAR), 'permutation');
  return pairs === 1
    ? `No p can fall below ${CLEAR} unless there are at least ${needed}.`
    : `With ${counted(pairs, 'pair')}, no adjusted p can fall below ${CLEAR} unless there are at least ${needed}.`;
}

/** " The first 10 of 24 are listed.", or nothing where there are no more than are shown. */
export function firstOf(shown: number, count: number, verb: 'drawn' | 'listed'): string {
  return count > shown ? ` The first ${shown} of ${count} are ${verb}.` : '';
}

/** The sentences that are there, as a paragraph. */
export function paragraph(...sentences: (string | false | null | undefined)[]): string {
  return sentences.filter(Boolean).join(' ');
}

/** A sentence about tests, given the number of permutations in words; none where there were none. */
export function ifTested(study: Study, sentence: (permutations: string) => string): string[] {
  const { permutations } = study.settings.statistics;
  return permutations === 0 ? [] : [sentence(counted(permutations, 'permutation'))];
}

/** The methods sentence that every linear model shares. */
export function permutationMethods(study: Study): string[] {
  return ifTested(
    study,
    (permutations) =>
      `Terms of linear models were tested by ${permutations} of the residuals of the reduced model, with the observed case counted in p (Collyer et al. 2015); the effect size Z is the standard score of F among its permuted values, after a Box–Cox transformation.`,
  );
}

const LANDMARK_WORDS = {
  metric: 'Procrustes',
  anova: 'Procrustes ANOVA',
  variables: 'coordinates',
  grid: 'grid',
};
const OUTLINE_WORDS = {
  metric: 'Fourier',
  anova: 'ANOVA of the Fourier coefficients',
  variables: 'coefficients',
  grid: 'drawing',
};

/** The words that differ between landmarks and outlines. */
export function wordsFor({ fourier }: Superimposition): typeof LANDMARK_WORDS {
  return fourier ? OUTLINE_WORDS : LANDMARK_WORDS;
}
