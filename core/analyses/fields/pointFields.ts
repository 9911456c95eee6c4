import * as z from 'zod';

import { followPoints, lostPoints } from '../../study/references';
import type { Field, FieldOptions } from './Field';

export interface PointsField extends Field<string> {
  sort: 'points';
  /** An example, or what an empty list means. */
  placeholder: string;
}

/** A list of landmarks and curves, such as "1-4, 9, C2". */
export function pointsField({
  label,
  flag,
  placeholder,
}: FieldOptions & { placeholder: string }): PointsField {
  return {
    sort: 'points',
    label,
    placeholder,
    schema: z.string().default(''),
    flag: flag && { ...flag, argument: 'landmarks', parse: (text) => text },
    follow: followPoints,
    lost: lostPoints,
  };
}
