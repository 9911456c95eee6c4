import type { Point } from '../../study/schema';
import { alignPatches } from './alignPatches';
import { appearanceOf, unlikeness } from './appearance';
import type { Pyramid } from './buildPyramid';
import { fitFrame } from './frame';
import { type ExampleModel, type Lesson, LEVELS, PATCH_WINDOW, patchAt } from './learnExamples';
import { localFrame } from './localFrame';
import type { Fit, PatchLevel } from './refineFit';
import { type ShapePrior, shapePrior } from './shapePrior';
import { buildTemplate, likeness, type Patch } from './template';

/** An example, and how much it counts for the specimen in hand. */
export interface Teacher {
  lesson: Lesson;
  weight: number;
}

/** Beyond so many, examples weigh too little to be worth their time. */
const MOST_TEACHERS = 30;
/** From this level on, cells are as small as the error of a click, and so many patches are aligned. */
const FIRST_ALIGNED_LEVEL = 2;
const MOST_ALIGNED = 12;
/** Log-weight per unit of correlation: over all the landmarks, and around the one in hand. */
const WHOLE_LIKENESS = 10;
const LOCAL_LIKENESS = 4;
/** The level at which specimens are compared with one another. */
const COMPARED_LEVEL = 1;

const heaviestFirst = (teachers: Teacher[]): Teacher[] =>
  teachers.sort((a, b) => b.weight - a.weight);

/** Before the specimen is found, examples count by how like its photograph theirs are. */
export function byAppearance({ lessons }: ExampleModel, image: Pyramid): Teacher[] {
  const appearance = appearanceOf(image);
  return lessons
    .map((lesson) => ({ lesson, gap: unlikeness(appearance, lesson.appearance) }))
    .sort((a, b) => a.gap - b.gap)
    .map(({ lesson }, rank) => ({ lesson, weight: 1 / (rank + 3) }));
}

function patchesOf(reference: Point[], image: Pyramid, fit: Fit, level: number): Patch[] {
  const pose = fitFrame(reference, fit.points, fit.mirrored);
  return reference.map((_, i) =>
    patchAt(PATCH_WINDOW, image, localFrame(reference, fit.points, i, pose), LEVELS[level]),
  );
}

/** Once it is found, they count by how like it they are around the landmarks. */
export function byLikeness(
  { reference, lessons }: ExampleModel,
  image: Pyramid,
  fit: Fit,
): Teacher[] {
  const own = patchesOf(reference, image, fit, COMPARED_LEVEL);
  const scores = lessons.map(({ patches }) =>
    patches.map((levels, i) => levels && likeness(PATCH_WINDOW, own[i], levels[COMPARED_LEVEL])),
  );
  const mean = (values: (number | null)[]): number => {
    const known = values.filter((value) => value !== null);
    return known.reduce((sum, value) => sum + value, 0) / (known.length || 1);
  };
  // Some landmarks match better than others on any specimen, and examples may lack some.
  const usual = own.map((_, i) => mean(scores.map((row) => row[i])));
  return heaviestFirst(
    lessons.map((lesson, n) => {
      const above = mean(scores[n].map((score, i) => (score === null ? null : score - usual[i])));
      return { lesson, weight: Math.exp(WHOLE_LIKENESS * above) };
    }),
  );
}

/** About the correlation that an example would reach with the mean of the others, at one level. */
export function usualMatch({ reference, lessons }: ExampleModel, level: number): number {
  const pairs = reference.flatMap((_, i) => {
    const patches = lessons
      .flatMap((lesson) => lesson.patches[i]?.[level] ?? [])
      .slice(0, MOST_TEACHERS);
    return patches.slice(1).map((patch, n) => likeness(PATCH_WINDOW, patch, patches[n]));
  });
  const shared = Math.max(0, pairs.reduce((a, b) => a + b, 0) / (pairs.length || 1));
  return shared / Math.sqrt(shared + (1 - shared) / lessons.length);
}

/** The weightiest of those on which the user placed this landmark. */
function teachersOf(teachers: readonly Teacher[], index: number): Teacher[] {
  return teachers.filter(({ lesson }) => lesson.patches[index]).slice(0, MOST_TEACHERS);
}

/** The shapes to expect. Looks foretell shape only loosely, so the weights are flatter here. */
export function priorFrom(reference: Point[], teachers: readonly Teacher[]): ShapePrior {
  const used = new Set(reference.flatMap((_, i) => teachersOf(teachers, i)));
  return shapePrior(
    reference,
    [...used].map(({ lesson, weight }) => ({
      landmarks: lesson.landmarks,
      weights: lesson.patches.map((patch) => (patch ? Math.sqrt(weight) : 0)),
    })),
  );
}

/** The templates of one level. Given a `guess`, each favours the examples most like it there. */
export function patchLevel(
  { reference }: ExampleModel,
  teachers: readonly Teacher[],
  level: number,
  guess?: { image: Pyramid; fit: Fit },
): PatchLevel {
  const compared = Math.max(0, level - 1);
  const own = guess && patchesOf(reference, guess.image, guess.fit, compared);
  const templates = reference.map((_, i) => {
    const patches = teachersOf(teachers, i).map(({ lesson, weight }) => {
      const levels = lesson.patches[i] ?? [];
      const score = own ? likeness(PATCH_WINDOW, own[i], levels[compared]) : 0;
      return { patch: levels[level], weight: weight * Math.exp(LOCAL_LIKENESS * score) };
    });
    if (level < FIRST_ALIGNED_LEVEL) return buildTemplate(PATCH_WINDOW, patches);
    const best = patches.sort((a, b) => b.weight - a.weight).slice(0, MOST_ALIGNED);
    return buildTemplate(PATCH_WINDOW, alignPatches(PATCH_WINDOW, best));
  });
  return { reference, cell: 1 / LEVELS[level], templates };
}
