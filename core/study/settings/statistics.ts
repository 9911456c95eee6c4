import * as z from 'zod';

/** What all the analyses share. Each has its own settings besides. */
export const statisticsSettings = z.object({
  permutations: z.int().min(0).max(99_999).default(999),
  seed: z.int().nonnegative().default(1),
  /** How many times larger grids draw a change; `null` picks a factor that makes it visible. */
  exaggeration: z.number().positive().max(100).nullable().default(null),
});
