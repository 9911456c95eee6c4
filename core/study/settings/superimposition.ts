import * as z from 'zod';

export const superimpositionSettings = z.object({
  /** What becomes of a specimen with missing landmarks. */
  missing: z.enum(['leave-out', 'spline', 'reflection']).default('leave-out'),
  slide: z.enum(['none', 'bending-energy', 'procrustes']).default('bending-energy'),
  slideRounds: z.int().min(1).max(20).default(3),
  /** Whether curves without semilandmarks are meant to stay out, and so are no thing to fix. */
  ignoreLooseCurves: z.boolean().default(false),
  /** Specimens that share a value of this classifier are analysed as their average. */
  averageBy: z.string().nullable().default(null),
  /** Whether the regression of shape on log centroid size is taken out. */
  sizeCorrected: z.boolean().default(false),
  /** The classifier within whose groups that regression is pooled. */
  sizeCorrectedWithin: z.string().nullable().default(null),
});

export type SuperimpositionSettings = z.output<typeof superimpositionSettings>;
