// Fields that name nothing in the study, and so have nothing to follow or lose.
import * as z from 'zod';

import { InputError } from '../../common/InputError';
import type { Field, FieldOptions } from './Field';

interface NumberOptions {
  /** What the flag's help calls it. */
  argument: string;
  min: number;
  max: number;
  step: number;
  initial: number;
  /** A value in words, beside the slider. */
  describe: (value: number) => string;
}

export interface NumberField extends Field<number>, NumberOptions {
  sort: 'number';
}

/** A number in a range. */
export function numberField({ flag, ...options }: FieldOptions & NumberOptions): NumberField {
  const { argument, min, max, initial } = options;
  const parse = (text: string): number => {
    if (text.trim() !== '' && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InputError(`Expected a number from ${min} to ${max}.`);
  };
  return {
    sort: 'number',
    ...options,
    schema: z.number().min(min).max(max).default(initial),
    flag: flag && { ...flag, argument, parse },
  };
}

interface CountOptions {
  /** The label of the box that she ticks to choose the count herself. */
  choose: string;
  /** The count that she then starts from. */
  usual: number;
}

export interface CountField extends Field<number | null>, CountOptions {
  sort: 'count';
}

/** A count from 1, or `null` to leave it to the analysis. */
export function countField({ flag, ...options }: FieldOptions & CountOptions): CountField {
  const parse = (text: string): number => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= 1) return Number(text);
    throw new InputError('Expected a whole number, 1 or more.');
  };
  return {
    sort: 'count',
    ...options,
    schema: z.int().positive().nullable().default(null),
    flag: flag && { ...flag, argument: 'n', parse },
  };
}

export interface SwitchField extends Field<boolean> {
  sort: 'switch';
}

/** On or off. Its flag gives the opposite of `initial`. */
export function switchField({
  label,
  flag,
  initial = false,
}: FieldOptions & { initial?: boolean }): SwitchField {
  return {
    sort: 'switch',
    label,
    schema: z.boolean().default(initial),
    flag: flag && { ...flag, argument: null, parse: () => !initial },
  };
}

export interface AxesField extends Field<[number, number]> {
  sort: 'axes';
  /** Such as "CV". */
  prefix: string;
}

/** The two plotted axes of an ordination, from 0. */
export function axesField({ prefix }: { prefix: string }): AxesField {
  const axis = z.int().nonnegative();
  return {
    sort: 'axes',
    label: 'Axes',
    prefix,
    displayOnly: true,
    schema: z.tuple([axis, axis]).default([0, 1]),
  };
}
