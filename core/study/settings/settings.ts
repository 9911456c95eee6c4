import * as z from 'zod';

import { deformSettings, shapeChoice } from './deform';

export const FOURIER_SOURCES = ['outline', 'curve', 'landmarks'] as const;
export const FOURIER_ALIGNMENTS = ['ellipse', 'upright', 'procrustes', 'landmarks'] as const;
export const MOST_HARMONICS = 99;

export type FourierSource = (typeof FOURIER_SOURCES)[number];
export type FourierAlignment = (typeof FOURIER_ALIGNMENTS)[number];

export const isByEllipse = (alignment?: FourierAlignment): boolean =>
  alignment === 'ellipse' || alignment === 'upright';

export const superimpositionSettings = z.object({
  /** What gives the outline whose Fourier coefficients replace the landmarks. See `fourierSource`. */
  fourier: z.enum(FOURIER_SOURCES).nullable().default(null),
  /** `null` takes the fewest that hold 99% of the power. */
  harmonics: z.int().min(1).max(MOST_HARMONICS).nullable().default(null),
  fourierAlign: z.enum(FOURIER_ALIGNMENTS).default('ellipse'),
  /** What becomes of a specimen with missing landmarks. */
  missing: z.enum(['leave-out', 'spline', 'reflection']).default('leave-out'),
  slide: z.enum(['none', 'bending-energy', 'procrustes']).default('bending-energy'),
  slideRounds: z.int().min(1).max(20).default(3),
  /**
   * Whether the user has chosen to leave out curves without semilandmarks, so no warning is due.
   */
  ignoreLooseCurves: z.boolean().default(false),
  /** Specimens that share a value of this classifier are analysed as their average. */
  averageBy: z.string().nullable().default(null),
  /** Whether the regression of shape on log centroid size is taken out. */
  sizeCorrected: z.boolean().default(false),
  /** The classifier within whose groups that regression is pooled. */
  sizeCorrectedWithin: z.string().nullable().default(null),
});

export type SuperimpositionSettings = z.output<typeof superimpositionSettings>;

const classifier = z.string().nullable().default(null);

export const shapesSettings = z.object({
  /** The subset that Shapes, Deform and Warps show; `null` for all specimens. */
  subset: z.string().nullable().default(null),
  /** The classifier that colours specimens in every view. */
  colourBy: classifier,
  /** The plotted components, from 0. */
  axes: z.tuple([z.int().nonnegative(), z.int().nonnegative()]).default([0, 1]),
  /** `ellipse` holds 95% of a group, and `mean-ellipse` is the 95% confidence region of its mean. */
  outline: z.enum(['none', 'hull', 'ellipse', 'mean-ellipse']).default('none'),
  /** Lines through the values of `along`, such as age: one for each value of `by`. */
  trajectory: z.object({ along: classifier, by: classifier }).prefault({}),
  /** For the grids at the ends of the axes; `null` exaggerates until the change is visible. */
  exaggeration: z.number().positive().max(100).nullable().default(null),
});

export type ShapesSettings = z.output<typeof shapesSettings>;

/** What all the analyses share. Each has its own settings besides. */
export const statisticsSettings = z.object({
  permutations: z.int().min(0).max(99_999).default(999),
  seed: z.int().nonnegative().default(1),
  /** How many times larger grids draw a change; `null` picks a factor that makes it visible. */
  exaggeration: z.number().positive().max(100).nullable().default(null),
});

export const reportSettings = z.object({
  /** Ids of the sections left out, so that a new kind of section appears by default. */
  omitted: z.array(z.string()).default([]),
  /** When empty, the report shows the comparison chosen in Deform. */
  comparisons: z.array(z.object({ from: shapeChoice, to: shapeChoice.nullable() })).default([]),
});

/** Every field has a default, so a project saved before a setting existed still opens. */
export const settingsSchema = z
  .object({
    superimposition: superimpositionSettings.prefault({}),
    shapes: shapesSettings.prefault({}),
    deform: deformSettings.prefault({}),
    statistics: statisticsSettings.prefault({}),
    report: reportSettings.prefault({}),
  })
  .prefault({});

export type Settings = z.output<typeof settingsSchema>;

/** Two different axes among `count`, as near as can be to those asked for. */
export function availableAxes([a, b]: readonly [number, number], count: number): [number, number] {
  const [first, second] = [a, b].map((axis) => Math.min(axis, count - 1));
  return first === second ? [first, first === 0 ? 1 : 0] : [first, second];
}
