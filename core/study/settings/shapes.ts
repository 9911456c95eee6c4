import * as z from 'zod';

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
