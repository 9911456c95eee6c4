import { setTrace } from '../../../core/study/edits/editCurves';
import { landmarkLabel } from '../../../core/study/landmarks';
import { distanceBetween, nearestStation, pointAt, polyline } from '../../../core/study/polyline';
import type { Point, Specimen } from '../../../core/study/schema';
import type { Mark } from '../canvas/Mark';
import { marksOf } from '../canvas/marksOf';
import { INK, ring } from '../canvas/pens';
import { carried, drafting, nearest, type PointerActions, REACH, tidy } from '../canvas/pointer';
import { fromScreen, toScreen, type View } from '../canvas/view';
import { editScheme } from '../commands';
import type { Digitiser } from '../digitiser.svelte';
import CurvePanel from '../panels/CurvePanel.svelte';
import { enterButton, isLast, moveOn, moveOnLabel, steppedIndex } from './stepping';
import type { KeyActions, Prompt, SelectedPoint, Tool } from './Tool';

/** The spacing of a freehand trace's points, in screen pixels. */
const FREEHAND_STEP = 10;

const lacksTraces =
  ({ scheme }: Digitiser) =>
  ({ curves }: Specimen): boolean =>
    scheme.curves.some((_, i) => !curves[i]?.length);

const hasNextCurve = ({ curve, scheme }: Digitiser): boolean => curve + 1 < scheme.curves.length;

function proceed(digitiser: Digitiser): void {
  if (hasNextCurve(digitiser))
    Object.assign(digitiser, { curve: digitiser.curve + 1, handle: null });
  else moveOn(lacksTraces(digitiser));
}

/** Takes away the selected point of the trace, or else its last. */
function deletePoint(digitiser: Digitiser): void {
  const { handle, trace } = digitiser;
  if (trace.length === 0) return;
  const index = Math.min(handle ?? Infinity, trace.length - 1);
  digitiser.retrace(trace.filter((_, i) => i !== index));
  digitiser.handle = index > 0 ? index - 1 : null;
}

function prompt(digitiser: Digitiser): Prompt {
  const { scheme, trace } = digitiser;
  const curve = scheme.curves.at(digitiser.curve);
  if (!curve) {
    return {
      title: 'The scheme has no curves',
      detail: 'Add one, then trace it on each specimen.',
      buttons: [{ label: 'Add a curve…', primary: true, run: () => editScheme('Curves') }],
    };
  }
  const ends =
    curve.start === null || curve.end === null
      ? ''
      : `, from ${landmarkLabel(scheme, curve.start)} to ${landmarkLabel(scheme, curve.end)}`;
  const onward = hasNextCurve(digitiser)
    ? 'Next curve'
    : moveOnLabel(isLast(lacksTraces(digitiser)));
  return {
    title: `Trace ${curve.name || `curve ${digitiser.curve + 1}`}${ends}`,
    detail: 'Click along it, or Shift-drag. Drag a point to correct it.',
    buttons: [
      ...(trace.length > 0 ? [{ label: 'Clear trace', run: () => digitiser.retrace([]) }] : []),
      enterButton(onward, () => proceed(digitiser)),
    ],
  };
}

function marks(
  { scheme, curve, trace, handle }: Digitiser,
  specimen: Specimen,
  view: View,
): Mark[] {
  const ends = [scheme.curves.at(curve)?.start ?? null, scheme.curves.at(curve)?.end ?? null];
  const handles = trace.map((point, i) => {
    const pen = { colour: i === handle ? INK.selected : INK.curve, width: 1.2 };
    return ring(toScreen(view, point), i === handle ? 5.5 : 3, pen);
  });
  return [
    ...marksOf({ specimen, scheme, curve, highlighted: ends, small: true }, view),
    ...handles,
  ];
}

function pointer(digitiser: Digitiser, view: View): PointerActions {
  const { trace, key, curve } = digitiser;
  const defined = curve < digitiser.scheme.curves.length;
  const indexAt = (at: Point): number => nearest(trace, at, view, digitiser.handle);
  return {
    target: (at) => trace[indexAt(at)] ?? null,
    grab: (at, shift) => {
      const index = indexAt(at);
      if (!defined || (index < 0 && !shift)) return null;
      let edited = shift ? [...trace, tidy(fromScreen(view, at), view)] : trace;
      const move = (to: Point): void => {
        if (!shift) edited = trace.map((p, i) => (i === index ? carried(view, p, at, to) : p));
        else if (distanceBetween(toScreen(view, edited[edited.length - 1]), to) > FREEHAND_STEP) {
          edited = [...edited, tidy(fromScreen(view, to), view)];
        }
        Object.assign(digitiser, {
          handle: shift ? edited.length - 1 : index,
          draft: setTrace(key, curve, edited),
        });
      };
      return drafting(digitiser, move, () => digitiser.retrace(edited));
    },
    click: (at, shift) => {
      if (!defined) return;
      if (!shift && indexAt(at) >= 0) return void (digitiser.handle = indexAt(at));
      let place = trace.length;
      if (!shift && trace.length > 1) {
        const line = polyline(trace.map((point) => toScreen(view, point)));
        const station = nearestStation(line, at, [0, line.length]);
        const onLine = distanceBetween(pointAt(line, station), at) < REACH;
        if (onLine && station < line.length)
          place = line.stations.findIndex((each) => each > station);
      }
      digitiser.handle = place;
      digitiser.retrace([
        ...trace.slice(0, place),
        tidy(fromScreen(view, at), view),
        ...trace.slice(place),
      ]);
    },
  };
}

function keys(digitiser: Digitiser): KeyActions {
  const step = (by: 1 | -1): void => {
    const { handle, trace } = digitiser;
    if (trace.length > 0) digitiser.handle = steppedIndex(handle, by, trace.length);
  };
  return {
    enter: () => proceed(digitiser),
    delete: () => deletePoint(digitiser),
    ',': () => step(-1),
    '.': () => step(1),
  };
}

function selectedPoint(digitiser: Digitiser): SelectedPoint | null {
  const { curve, handle, trace } = digitiser;
  if (handle === null || handle >= trace.length) return null;
  return {
    name: `point ${handle} of curve ${curve}`,
    position: trace[handle],
    move: (to, options) =>
      digitiser.retrace(
        trace.map((p, i) => (i === handle ? to : p)),
        options,
      ),
  };
}

export const curveTool: Tool = {
  label: 'Curves',
  key: 'c',
  Panel: CurvePanel,
  prompt,
  marks,
  pointer,
  keys,
  selectedPoint,
  guide: ({ curve }) => ({ curve }),
  onMesh: ({ scheme, curve, handle }) =>
    curve < scheme.curves.length ? { tracing: { curve, handle } } : {},
  shortcuts: {
    Curves: [
      ['Add a point, or insert on the line', 'Click'],
      ['Trace freehand', 'Shift+Drag'],
      ['Next curve', 'Enter'],
    ],
  },
};
