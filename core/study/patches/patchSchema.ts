import * as z from 'zod';

import { specimenSchema, studySchema } from '../schema';
import { settingsSchema } from '../settings/settings';
import type { Patch } from './patch';

/** Like `partial`, but an absent field stays absent instead of taking its default. */
function changesTo<Shape extends Record<string, z.ZodType>>(
  schema: z.ZodObject<Shape>,
): z.ZodType<Partial<z.output<z.ZodObject<Shape>>>> {
  const fields = Object.entries(schema.shape).map(([name, field]) => [
    name,
    field instanceof z.ZodDefault || field instanceof z.ZodPrefault
      ? z.optional(field.unwrap())
      : z.optional(field),
  ]);
  return z.object(Object.fromEntries(fields)) as z.ZodType as ReturnType<typeof changesTo<Shape>>;
}

const specimenChange = changesTo(specimenSchema).refine(({ key }) => key !== undefined, 'no key');

export const patchSchema = changesTo(
  studySchema.extend({
    settings: changesTo(settingsSchema.unwrap()),
    specimens: z.array(specimenChange),
    order: z.array(z.string()),
  }),
) as z.ZodType<Patch, Patch>;
