import { curveOf, semilandmarksOf } from '../../../core/study/curves';
import { isDoubtful, isPlaced, isSuggestion } from '../../../core/study/landmarks';
import type { Landmark, Point, Scheme, Specimen } from '../../../core/study/schema';
import type { Mark } from './Mark';
import { cross, dot, INK, label, lines, ring } from './pens';
import { toScreen, type View } from './view';

/** With more numbers than this in sight, they hide the specimen. */
const MOST_LABELS = 60;

export interface ShownSpecimen {
  specimen: Specimen;
  scheme: Scheme;
  /** By default the specimen's own. */
  landmarks?: readonly Landmark[];
  /** Landmarks to pick out. */
  highlighted?: readonly (number | null)[];
  /** The landmark to be placed next, whose number stands out. */
  next?: number | null;
  /** The curve to pick out, with its semilandmarks and the landmarks at its ends. */
  curve?: number | null;
  /** For thumbnails: dots, and numbers on what is picked out only. */
  small?: boolean;
}

/** Where a landmark is drawn, if anywhere. */
export function positionOf(landmark: Landmark | undefined): Point | null {
  if (isSuggestion(landmark)) return landmark.suggested;
  return isPlaced(landmark) ? landmark : null;
}

/** All that a view must hold to show the specimen's marks. */
export function extentOf({ landmarks, curves, outlines }: Specimen): Point[] {
  return [...landmarks, ...curves.flat(), ...outlines.flat()].filter(isPlaced);
}

/** The first corner of a point where its number covers no other. Landmarks may even coincide. */
function labelPlace([x, y]: Point, taken: Point[]): Point {
  const corners = [
    [x, y],
    [x, y + 27],
    [x - 33, y],
    [x - 33, y + 27],
  ];
  const isFree = ([u, v]: Point): boolean =>
    taken.every(([a, b]) => Math.abs(a - u) > 21 || Math.abs(b - v) > 15);
  return corners.find(isFree) ?? corners[0];
}

function curveMarks(shown: ShownSpecimen, view: View): Mark[] {
  const { specimen, scheme, curve: active = null, small } = shown;
  const onScreen = (points: readonly Landmark[]): Point[] =>
    points.filter(isPlaced).map((p) => toScreen(view, p));
  const curves = specimen.curves.flatMap((trace, i) => {
    const inHand = active === null || i === active;
    const pen = { colour: INK.curve, width: i === active ? 1.8 : 1, opacity: inHand ? 1 : 0.45 };
    // What analyses will use reaches to the landmarks, so it may differ from the trace at its ends.
    const used = onScreen(curveOf(specimen, scheme, i)?.points ?? []);
    const dotted = i === active || (inHand && !small);
    const semilandmarks = dotted ? (semilandmarksOf(specimen, scheme, i) ?? []) : [];
    return [
      lines([used], { ...pen, width: 1, dash: [3, 3] }),
      lines([onScreen(trace)], pen),
      ...onScreen(semilandmarks).map((point) => dot(point, 2.2, INK.selected)),
    ];
  });
  return [lines(specimen.outlines.map(onScreen), { colour: INK.faded, width: 1 }), ...curves];
}

/** Links, curves and landmarks. Placed points are solid and yellow; suggestions are dashed. */
export function marksOf(shown: ShownSpecimen, view: View): Mark[] {
  const { specimen, scheme, landmarks = specimen.landmarks, curve = null, next } = shown;
  const inHand = curve === null ? undefined : scheme.curves.at(curve);
  const highlighted = [...(shown.highlighted ?? []), inHand?.start, inHand?.end];
  const links = scheme.links.map((link) => {
    const ends = link.map((i) => landmarks[i]).filter(isPlaced);
    const pen = { colour: INK.placed, width: 1, opacity: 0.4 };
    return lines([ends.map((end) => toScreen(view, end))], pen);
  });
  const marks = [...links, ...curveMarks(shown, view)];

  const inSight: { landmark: Landmark; index: number; at: Point }[] = [];
  landmarks.forEach((landmark, index) => {
    const position = positionOf(landmark);
    const at = position && toScreen(view, position);
    if (at && Math.min(at[0], at[1], view.width - at[0], view.height - at[1]) > -30)
      inSight.push({ landmark, index, at });
  });
  const crowded = shown.small || inSight.length > MOST_LABELS;
  const labelled: Point[] = [];
  const labels: Mark[] = [];
  for (const { landmark, index, at } of inSight) {
    const picked = highlighted.includes(index);
    const doubtful = isSuggestion(landmark) && isDoubtful(landmark);
    let colour = scheme.landmarks[index]?.included ? INK.placed : INK.faded;
    if (isSuggestion(landmark)) {
      colour = doubtful ? INK.doubtful : INK.suggested;
      marks.push(ring(at, 6, { colour, dash: [3, 2.5] }));
      // White in a dark casing shows on any colour, a red fish included.
      if (doubtful) marks.push(ring(at, 11, { colour: INK.selected, width: 2.5 }));
    } else if (!crowded) marks.push(ring(at, 5.5, { colour }));
    marks.push(dot(at, crowded ? 2.2 : 1.1, colour));
    if (picked) marks.push(cross(at, [8, 14], { colour: INK.selected }));
    if (picked && crowded) marks.push(ring(at, 6, { colour: INK.selected }));
    if (crowded && !picked && index !== next) continue;
    const place = labelPlace(at, labelled);
    labels.push(
      label(place, `${index + 1}${doubtful ? '?' : ''}`, colour, picked || index === next),
    );
    labelled.push(place);
  }
  return [...marks, ...labels];
}
