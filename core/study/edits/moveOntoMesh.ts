import { isPlaced, isSuggestion } from '../landmarks';
import type { Point, Trace } from '../schema';
import { type Edit, updateSpecimens } from './edit';

/** A turn, a change of unit and a shift, none of which alters shape: factor × turn(point) + shift. */
export interface Placement {
  /** For each new axis, the old one that it takes, from 1; negative where the sign changes. */
  axes: number[];
  factor: number;
  shift: number[];
}

export function place(point: Point, { axes, factor, shift }: Placement): Point {
  return axes.map((axis, i) => factor * Math.sign(axis) * point[Math.abs(axis) - 1] + shift[i]);
}

/** The placement that undoes another. */
export function inversePlacement({ axes, factor, shift }: Placement): Placement {
  const back = [1, 2, 3].map((old) => {
    const at = axes.findIndex((axis) => Math.abs(axis) === old);
    return Math.sign(axes[at]) * (at + 1);
  });
  const turn = { axes: back, factor: 1 / factor, shift: [0, 0, 0] };
  return { ...turn, shift: place(shift, turn).map((value) => -value) };
}

/** Carries all of a specimen's points into its mesh's coordinates. A known scale is kept true. */
export function moveOntoMesh(key: string, placement: Placement): Edit {
  const moveTrace = (trace: Trace): Trace => trace.map((point) => point && place(point, placement));
  return updateSpecimens([key], ({ landmarks, accepted, curves, outlines, scale }) => ({
    landmarks: landmarks.map((landmark) => {
      if (isPlaced(landmark)) return place(landmark, placement);
      if (!isSuggestion(landmark)) return landmark;
      return { ...landmark, suggested: place(landmark.suggested, placement) };
    }),
    accepted: accepted.map((each) => ({ ...each, at: place(each.at, placement) })),
    curves: curves.map(moveTrace),
    outlines: outlines.map(moveTrace),
    scale: scale === null ? null : scale / placement.factor,
  }));
}
