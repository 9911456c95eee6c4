import * as z from 'zod';

import { counted } from '../../common/words';
import type { Landmark } from '../../study/schema';
import type { LandmarkFile } from '../LandmarkFile';
import type { Reading } from '../Reading';
import { numberIn } from '../text/NumberReader';
import { toLps } from './toLps';

const markupSchema = z.object({
  type: z.string().default('Fiducial'),
  name: z.string().default(''),
  coordinateSystem: z.string().default('LPS'),
  /** A unit, or a coded term whose first item is one. */
  coordinateUnits: z.union([z.string(), z.array(z.string())]).default('mm'),
  controlPoints: z
    .array(
      z.object({
        label: z.union([z.string(), z.number()]).nullish(),
        position: z.unknown().optional(),
        positionStatus: z.string().default('defined'),
      }),
    )
    .default([]),
});
const fileSchema = z.object({ markups: z.array(markupSchema) });
const positionSchema = z.array(z.union([z.number(), z.string(), z.null()])).length(3);

type Markup = z.output<typeof markupSchema>;

function parseJson(text: string, reading: Reading): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position === undefined ? null : text.slice(0, Number(position)).split('\n').length;
    throw reading.error(
      line,
      'the JSON is broken or cut short. Save the points again from Slicer.',
    );
  }
}

function pointsOf({ coordinateSystem, controlPoints }: Markup, reading: Reading): Landmark[] {
  const convert = toLps(coordinateSystem, null, reading);
  reading.checkCount(controlPoints.length, null, 'points');
  return controlPoints.map(({ position, positionStatus }, i) => {
    const status = positionStatus.toLowerCase();
    if (status !== 'defined') return status === 'missing' ? 'missing' : null;
    if (position === undefined) return null;
    const point = positionSchema
      .safeParse(position)
      .data?.map((value) =>
        typeof value === 'number' ? numberIn(String(value)) : reading.numbers.read(String(value)),
      );
    if (point?.every((value) => value !== undefined))
      return point.some(Number.isNaN) ? 'missing' : convert(point);
    throw reading.error(null, `the position of point ${i + 1} is not three numbers. Correct it.`);
  });
}

/** Reads a 3D Slicer markups file as one specimen, in LPS. */
export function readMrkJson(text: string, reading: Reading): LandmarkFile {
  const parsed = fileSchema.safeParse(parseJson(text, reading));
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    if (path.length < 2) reading.understood.description = undefined;
    throw reading.error(
      null,
      `this is not a 3D Slicer markups file (${path.join('.')}: ${message}).`,
    );
  }
  const { markups } = parsed.data;
  const fiducials = markups.filter(({ type }) => type === 'Fiducial');
  // A curve saved by itself is a set of semilandmarks.
  const lists = fiducials.length > 0 ? fiducials : markups.slice(0, 1);
  const curves = markups.filter(
    (markup) => !lists.includes(markup) && markup.type.endsWith('Curve'),
  );
  if (lists.length === 0) throw reading.error(null, 'the file holds no markups.');
  if (lists.length > 1) reading.warn(null, `its ${lists.length} point lists were joined in order.`);
  const others = markups.length - lists.length - curves.length;
  if (others > 0) reading.warn(null, `${counted(others, 'markup')} of other kinds left out.`);
  const specimen = {
    id: '',
    unit: [lists[0].coordinateUnits].flat()[0] || null,
    landmarks: lists.flatMap((list) => pointsOf(list, reading)),
    curves: curves.map((curve) =>
      pointsOf(curve, reading).map((p) => (Array.isArray(p) ? p : null)),
    ),
  };
  return {
    dimensions: 3,
    specimens: [specimen],
    landmarkNames: lists.flatMap(({ controlPoints }) =>
      controlPoints.map(({ label }) => String(label ?? '')),
    ),
    curveNames: curves.map(({ name }) => name),
  };
}
