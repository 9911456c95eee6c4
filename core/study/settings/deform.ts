import * as z from 'zod';

import { KERNEL_NAMES, SPLINE_METHODS } from '../../common/splineChoices';

/** Where the grid of a 3D study lies. */
export const planeSettings = z.object({
  /** `widest` is the plane in which the shape spreads the most. */
  orientation: z.enum(['widest', 'xy', 'xz', 'yz']).default('widest'),
  /** From one side of the shape, −1, through its centroid, 0, to the other, 1. */
  offset: z.number().min(-1).max(1).default(0),
});

export type Plane = z.output<typeof planeSettings>;

/** One end of a deformation. */
export const shapeChoice = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('mean') }),
  z.object({ kind: z.literal('specimen'), key: z.string() }),
  z.object({ kind: z.literal('group'), classifier: z.string(), value: z.string() }),
]);

export type ShapeChoice = z.output<typeof shapeChoice>;

export const deformSettings = z.object({
  from: shapeChoice.default({ kind: 'mean' }),
  /** `null` stands for the specimen farthest from the mean. */
  to: shapeChoice.nullable().default(null),
  exaggeration: z.number().min(0).max(100).default(1),
  /** Grid cells along the longer side. */
  cells: z.int().min(4).max(80).default(24),
  /** A kernel that is not scale-free sees the shape at a diameter of 500, and so does its k. */
  kernel: z
    .object({ name: z.enum(KERNEL_NAMES), parameter: z.number().nonnegative().optional() })
    .default({ name: 'thin-plate' }),
  /** λ, for shapes of unit centroid size or of that diameter; `auto` cross-validates. */
  smoothing: z.union([z.number().nonnegative(), z.literal('auto')]).default(0),
  method: z.enum(SPLINE_METHODS).default('auto'),
  /** How many points an approximation passes through; `null` leaves that to the method. */
  subset: z.int().min(3).nullable().default(null),
  part: z.enum(['total', 'uniform', 'non-uniform']).default('total'),
  plane: planeSettings.prefault({}),
  showExpansion: z.boolean().default(false),
  showVectors: z.boolean().default(true),
  showLinks: z.boolean().default(true),
  showNumbers: z.boolean().default(false),
  /** Whether the first shape's photograph fades into the second's on the way. */
  crossFade: z.boolean().default(false),
  /** Whether to keep only what lies near the landmarks of a photograph, such as a whole plate. */
  cropPhotograph: z.boolean().default(true),
  gridOnPhotograph: z.boolean().default(true),
  landmarksOnPhotograph: z.boolean().default(true),
  /** Whose photographs are averaged, and whether on their own mean shape or on the consensus. */
  averageOf: shapeChoice.default({ kind: 'mean' }),
  averageOnto: z.enum(['consensus', 'own-mean']).default('consensus'),
});

export type DeformSettings = z.output<typeof deformSettings>;

/** The deformation whose warped photograph is the average that the settings ask for. */
export function averageSettings(settings: DeformSettings): DeformSettings {
  const { averageOf, averageOnto } = settings;
  const to = averageOnto === 'consensus' ? ({ kind: 'mean' } as const) : averageOf;
  return { ...settings, from: averageOf, to, exaggeration: 1, part: 'total', crossFade: false };
}
