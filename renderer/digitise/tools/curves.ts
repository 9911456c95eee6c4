import { acceptTrace, setTrace } from '../../../core/study/edits/editCurves';
import { landmarkLabel } from '../../../core/study/landmarks';
import type { Specimen } from '../../../core/study/schema';
import type { Mark } from '../canvas/Mark';
import { marksOf } from '../canvas/marksOf';
import { INK, lines } from '../canvas/pens';
import type { PointerActions } from '../canvas/pointer';
import { toScreen, type View } from '../canvas/view';
import { editScheme } from '../commands';
import type { Digitiser } from '../digitiser.svelte';
import CurvePanel from '../panels/CurvePanel.svelte';
import { enterButton, goToNextStep, nextStepButton } from './routine';
import type { Prompt, Tool } from './Tool';
import {
  type Line,
  lineKeys,
  lineMarks,
  linePointer,
  selectedOnLine,
  tracing,
} from './tracing.svelte';

const NO_ACTIONS: PointerActions = { target: () => null, grab: () => null, click: () => undefined };

function lineOf({ key, curve, trace }: Digitiser): Line {
  return {
    name: `curve ${curve + 1}`,
    points: trace,
    edit: (points) => setTrace(key, curve, points),
  };
}

/** The suggestion for the curve in hand, until it has a trace. */
function suggestionFor({ key, curve, trace }: Digitiser): typeof tracing.offered {
  const { offered } = tracing;
  return offered?.key === key && offered.curve === curve && trace.length === 0
    ? offered
    : undefined;
}

function proceed(digitiser: Digitiser): void {
  const suggestion = suggestionFor(digitiser);
  if (suggestion) {
    const { key, curve, points } = suggestion;
    void digitiser.commit(`Accept curve ${curve + 1}`, acceptTrace(key, curve, points));
  } else goToNextStep(digitiser);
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
  const suggestion = suggestionFor(digitiser);
  return {
    title: `Trace ${curve.name || `curve ${digitiser.curve + 1}`}${ends}`,
    detail: suggestion
      ? `${suggestion.doubtful ? 'The dashed suggestion is doubtful. Accept it' : 'Accept the dashed suggestion'}, or click along the curve.`
      : `Click along it, or Shift-drag. ${(trace.length === 0 && tracing.suggesting) || 'Drag a point to correct it.'}`,
    buttons: [
      ...(trace.length > 0 ? [{ label: 'Clear trace', run: () => digitiser.retrace([]) }] : []),
      suggestion ? enterButton('Accept', () => proceed(digitiser)) : nextStepButton(digitiser),
    ],
  };
}

function marks(digitiser: Digitiser, specimen: Specimen, view: View): Mark[] {
  const { scheme, curve } = digitiser;
  const { points = [], doubtful = false } = suggestionFor(digitiser) ?? {};
  const pen = { colour: doubtful ? INK.doubtful : INK.suggested, width: 1.5, dash: [5, 4] };
  return [
    ...marksOf({ specimen, scheme, curve, small: true }, view),
    ...(points.length > 0 ? [lines([points.map((point) => toScreen(view, point))], pen)] : []),
    ...lineMarks(digitiser, lineOf(digitiser), view),
  ];
}

export const curveTool: Tool = {
  label: 'Curves',
  key: 'c',
  Panel: CurvePanel,
  prompt,
  marks,
  pointer: (digitiser, view) =>
    digitiser.curve < digitiser.scheme.curves.length
      ? linePointer(digitiser, lineOf(digitiser), view)
      : NO_ACTIONS,
  keys: (digitiser) => ({
    ...lineKeys(digitiser, lineOf(digitiser)),
    enter: () => proceed(digitiser),
  }),
  selectedPoint: (digitiser) => selectedOnLine(digitiser, lineOf(digitiser)),
  guide: ({ curve }) => ({ curve }),
  onMesh: ({ scheme, curve, handle }) =>
    curve < scheme.curves.length ? { tracing: { curve, handle } } : {},
  shortcuts: {
    Curves: [
      ['Follow the edge to here, or insert on the line', 'Click'],
      ['Go straight to here', 'Shift+Click'],
      ['Snap to edges, on or off', 'E'],
      ['Trace freehand', 'Shift+Drag'],
      ['Accept the suggestion; go on', 'Enter'],
    ],
  },
};
