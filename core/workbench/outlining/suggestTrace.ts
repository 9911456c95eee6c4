import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import { outlineObject } from '../../image/outline/outlineObject';
import {
  type CurveExample,
  learnCurve,
  suggestCurve,
  type SuggestedCurve,
} from '../../image/outline/suggestCurve';
import { fromRows } from '../../linalg/matrix';
import { procrustesDistance } from '../../shape/procrustes/fitOnto';
import { curveOf, isClosed } from '../../study/curves';
import { isPlaced } from '../../study/landmarks';
import { polyline } from '../../study/polyline';
import type { Point, Specimen, Study, Trace } from '../../study/schema';
import { photographOf, readPhotograph } from './outlineAll';

const MOST_EXAMPLES = 5;

/** By the trace that they were learnt from, so that no photograph is read twice for it. */
const learnt = new WeakMap<Trace, { from: string; example: CurveExample }>();

/** The specimens most like this one that have the curve traced; those traced by hand come first. */
async function examplesFor(
  { specimens, scheme }: Study,
  specimen: Specimen,
  curve: number,
  onProgress?: OnProgress,
): Promise<CurveExample[]> {
  const placed = specimen.landmarks.flatMap((each, i) => (isPlaced(each) ? i : []));
  const pointsOf = ({ landmarks }: Specimen): Point[] =>
    placed.map((i) => landmarks[i]).filter(isPlaced);
  const own = fromRows(pointsOf(specimen));
  const ranked = specimens
    .filter((each) => each.included && each.key !== specimen.key && each.curves[curve]?.length > 1)
    .filter(
      (each) => pointsOf(each).length === placed.length && polyline(pointsOf(each)).length > 0,
    )
    .map((each) => ({ each, distance: procrustesDistance(fromRows(pointsOf(each)), own) }))
    .sort(
      (a, b) =>
        Number(a.each.acceptedCurves) - Number(b.each.acceptedCurves) || a.distance - b.distance,
    );
  const examples: CurveExample[] = [];
  for (const { each } of ranked) {
    if (examples.length === MOST_EXAMPLES) break;
    onProgress?.(examples.length / MOST_EXAMPLES);
    const line = curveOf(each, scheme, curve);
    if (!line || each.image === null) continue;
    const from = JSON.stringify([each.image, pointsOf(each), line.points]);
    let known = learnt.get(each.curves[curve]);
    try {
      if (known?.from !== from) {
        const photograph = await readPhotograph(each.image);
        known = { from, example: learnCurve(photograph, pointsOf(each), line.points) };
      }
      learnt.set(each.curves[curve], known);
      examples.push(known.example);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return examples;
}

/** A proposal for one curve of one specimen. Throws, saying what is lacking, where there can be none. */
export async function suggestTrace(
  study: Study,
  specimen: Specimen,
  curve: number,
  onProgress?: OnProgress,
): Promise<SuggestedCurve> {
  const definition = study.scheme.curves.at(curve);
  if (!definition) throw new InputError('That curve is no longer in the scheme.');
  const { start, end } = definition;
  const landmarks = specimen.landmarks.filter(isPlaced);
  const photograph = await photographOf(specimen);
  if (isClosed(definition) && study.scheme.landmarks.length < 2) {
    const found = outlineObject(photograph);
    if (!found) throw new InputError('No object stands out from the background.');
    return { points: [...found.points, found.points[0]], doubtful: found.doubt !== null };
  }
  const hasEnds = [start, end].every((i) => i === null || isPlaced(specimen.landmarks[i]));
  if (!hasEnds || landmarks.length < 2 || polyline(landmarks).length === 0)
    throw new InputError('The curve is suggested once its landmarks are placed.');
  const examples = await examplesFor(study, specimen, curve, onProgress);
  if (examples.length === 0)
    throw new InputError('The curve is suggested once it is traced on another specimen.');
  return suggestCurve(photograph, landmarks, examples, [start !== null, end !== null]);
}
