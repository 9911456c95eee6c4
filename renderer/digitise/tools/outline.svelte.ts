import { confirmOutlines, setOutline } from '../../../core/study/edits/editOutlines';
import { isPlaced } from '../../../core/study/landmarks';
import { distanceBetween, polyline } from '../../../core/study/polyline';
import type { Point, Specimen } from '../../../core/study/schema';
import { outlineAll } from '../../outlines/commands';
import { api } from '../../state/api';
import { showError } from '../../state/dialogs.svelte';
import type { Mark } from '../canvas/Mark';
import { marksOf } from '../canvas/marksOf';
import { INK, lines } from '../canvas/pens';
import type { PointerActions } from '../canvas/pointer';
import { fromScreen, toScreen, type View } from '../canvas/view';
import type { Digitiser } from '../digitiser.svelte';
import OutlinePanel from '../panels/OutlinePanel.svelte';
import { enterButton, goToNextStep, nextStepButton } from './routine';
import type { Prompt, Tool } from './Tool';
import {
  extend,
  insertionAt,
  type Line,
  lineKeys,
  lineMarks,
  linePointer,
  selectedOnLine,
} from './tracing.svelte';

/** What is going on, and with which specimen. */
let work: { key: string; state: 'by hand' | 'looking' | 'no object' } | null = $state.raw(null);

const stateOf = ({ key }: Digitiser): string | null => (work?.key === key ? work.state : null);
const isByHand = (digitiser: Digitiser): boolean =>
  stateOf(digitiser) === 'by hand' ||
  (!digitiser.specimen?.image && lineOf(digitiser).points.length === 0);

function lineOf({ key, specimen }: Digitiser): Line {
  const found = specimen?.foundOutline ? { doubt: null } : null;
  return {
    name: 'the outline',
    points: (specimen?.outlines.at(0) ?? []).filter(isPlaced),
    edit: (points) => setOutline(key, points, found),
  };
}

async function find(digitiser: Digitiser, inside: Point): Promise<void> {
  const { key } = digitiser;
  work = { key, state: 'looking' };
  try {
    const found = await api.findOutline({ key, inside });
    if (work?.key === key) work = found ? null : { key, state: 'no object' };
    if (!found) return;
    digitiser.handle = null;
    await digitiser.commit(
      'Find the outline',
      setOutline(key, found.points, { doubt: found.doubt }),
    );
  } catch (error) {
    work = null;
    await showError('Could not find the outline', error);
  }
}

function traceByHand(digitiser: Digitiser): void {
  work = { key: digitiser.key, state: 'by hand' };
  if (lineOf(digitiser).points.length > 0)
    void digitiser.commit('Clear the outline', setOutline(digitiser.key, []));
}

function proceed(digitiser: Digitiser): void {
  if (isByHand(digitiser)) {
    work = null;
    return extend(digitiser, lineOf(digitiser), null);
  }
  if (digitiser.specimen?.foundOutline?.doubt)
    void digitiser.commit('Confirm the outline', confirmOutlines([digitiser.key]));
  goToNextStep(digitiser);
}

/** The ring with a stroke in the place of the shorter stretch between the stroke's ends. */
function mended(ring: Point[], stroke: Point[]): Point[] {
  if (stroke.length < 2) return ring;
  const [from, to] = [stroke[0], stroke[stroke.length - 1]].map((end) => {
    const gaps = ring.map((point) => distanceBetween(point, end));
    return gaps.indexOf(Math.min(...gaps));
  });
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const forwards = from <= to ? stroke : [...stroke].reverse();
  const inner = ring.slice(low, high + 1);
  return 2 * polyline(inner).length < polyline([...ring, ring[0]]).length
    ? [...ring.slice(0, low), ...forwards, ...ring.slice(high + 1)]
    : [...inner.slice(1, -1), ...[...forwards].reverse()];
}

function prompt(digitiser: Digitiser): Prompt {
  const byHand = { label: 'Trace by hand', run: () => traceByHand(digitiser) };
  const state = stateOf(digitiser);
  if (isByHand(digitiser)) {
    return {
      title: 'Click along the edge',
      detail: 'The line follows the edge from one click to the next.',
      buttons: [enterButton('Close the outline', () => proceed(digitiser))],
    };
  }
  if (state === 'looking') return { title: 'Looking for the edge…', detail: '', buttons: [] };
  const missed = state === 'no object' && 'No object stands out from the background there';
  if (lineOf(digitiser).points.length === 0) {
    return {
      title: missed || 'Click inside the specimen',
      detail: 'One click traces its outline.',
      buttons: [byHand, { label: 'Outline all', primary: true, run: outlineAll }],
    };
  }
  const doubt = digitiser.specimen?.foundOutline?.doubt;
  return {
    title: missed || (doubt ? 'This outline is doubtful' : 'The outline is traced'),
    detail: `${doubt ?? 'Click inside another object to take that.'} Shift-drag to redraw a stretch.`,
    buttons: [
      byHand,
      doubt ? enterButton('It is right', () => proceed(digitiser)) : nextStepButton(digitiser),
    ],
  };
}

/** A specimen's outline, in the colour of doubt if it has any. */
export function outlineMark({ outlines, foundOutline }: Specimen, view: View, closed = true): Mark {
  const points = (outlines.at(0) ?? []).filter(isPlaced).map((point) => toScreen(view, point));
  const colour = foundOutline?.doubt ? INK.doubtful : INK.curve;
  return lines([[...points, ...points.slice(0, closed ? 1 : 0)]], { colour, width: 1.5 });
}

function marks(digitiser: Digitiser, specimen: Specimen, view: View): Mark[] {
  const line = lineOf(digitiser);
  const byHand = isByHand(digitiser);
  const others = { ...specimen, outlines: specimen.outlines.slice(1) };
  return [
    ...marksOf({ specimen: others, scheme: digitiser.scheme, small: true }, view),
    outlineMark(specimen, view, !byHand),
    ...(byHand || digitiser.handle !== null ? lineMarks(digitiser, line, view) : []),
  ];
}

function pointer(digitiser: Digitiser, view: View): PointerActions {
  const line = lineOf(digitiser);
  const { key, specimen } = digitiser;
  if (isByHand(digitiser)) {
    const tracer = linePointer(digitiser, line, view);
    const click: PointerActions['click'] = (at, shift) => {
      work = { key, state: 'by hand' };
      tracer.click(at, shift);
    };
    return { ...tracer, click };
  }
  const { points } = line;
  const { target, grab, click } = linePointer(digitiser, line, view, (stroke) =>
    points.length > 2 ? mended(points, stroke) : stroke,
  );
  return {
    target,
    grab,
    click: (at, shift) => {
      const isOnLine = target(at) !== null || insertionAt(points, at, view) !== null;
      if (isOnLine && !shift) click(at, false);
      else if (specimen?.image) void find(digitiser, fromScreen(view, at));
    },
  };
}

export const outlineTool: Tool = {
  label: 'Outline',
  key: 'o',
  Panel: OutlinePanel,
  prompt,
  marks,
  pointer,
  keys: (digitiser) => ({
    ...lineKeys(digitiser, lineOf(digitiser)),
    enter: () => proceed(digitiser),
  }),
  selectedPoint: (digitiser) => selectedOnLine(digitiser, lineOf(digitiser)),
  shortcuts: {
    Outline: [
      ['Outline the object under the pointer', 'Click'],
      ['Redraw a stretch', 'Shift+Drag'],
    ],
  },
};
