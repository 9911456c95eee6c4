// The flags that change which points and curves are analysed.
import { InputError } from '../../common/InputError';
import { counted } from '../../common/words';
import { anchorCurves, takeSemilandmarks } from '../../study/edits/anchorCurves';
import { parsePointList } from '../../study/pointList';
import type { CurveDefinition, Scheme, Study } from '../../study/schema';
import { onlyLandmarks, pointsNamed, underFlag } from './namesInFlags';
import type { Assignment, StudyFlags } from './studyFlags';

function withSurface(scheme: Scheme, text: string): Scheme {
  const numbers = new Set(parsePointList(text).map(Number));
  if (scheme.dimensions !== 3)
    throw new InputError('--surface needs a 3D study. In 2D, use --sliders.');
  if ([...numbers].some((number) => !(number >= 1 && number <= scheme.landmarks.length))) {
    throw new InputError(
      `--surface ${text} goes beyond the study's ${counted(scheme.landmarks.length, 'landmark')}.`,
    );
  }
  return {
    ...scheme,
    landmarks: scheme.landmarks.map((each, i) => ({ ...each, onSurface: numbers.has(i + 1) })),
  };
}

function withCurves(scheme: Scheme, chosen: number[], change: Partial<CurveDefinition>): Scheme {
  const curves = scheme.curves.map((each, i) =>
    chosen.includes(i) ? { ...each, ...change } : each,
  );
  return { ...scheme, curves };
}

function withCurveEnds(scheme: Scheme, [curve, text]: Assignment): Scheme {
  const { curves } = pointsNamed(scheme, /^\d+$/.test(curve) ? `C${curve}` : curve);
  const ends = text
    .split(',')
    .map((end) => (end.trim() === 'none' ? [null] : onlyLandmarks(scheme, end)));
  if (curves.length === 0 || ends.length !== 2 || ends.some(({ length }) => length !== 1)) {
    throw new InputError(
      `Expected a curve and its two ends, as in 1=3,7 or 1=3,none, but got “${curve}=${text}”.`,
    );
  }
  return withCurves(scheme, curves, { start: ends[0][0], end: ends[1][0] });
}

function withoutPoints(scheme: Scheme, text: string): Scheme {
  const named = pointsNamed(scheme, text);
  const excluded = new Set(named.landmarks);
  return {
    ...withCurves(scheme, named.curves, { semilandmarks: 0 }),
    landmarks: scheme.landmarks.map((each, i) =>
      excluded.has(i) ? { ...each, included: false } : each,
    ),
  };
}

export function withScheme(study: Study, flags: StudyFlags): Study {
  const anchored = flags.anchorCurves ? anchorCurves()(study) : study;
  if (flags.anchorCurves && anchored.scheme.curves.length === 0)
    throw new InputError('--anchor-curves: The study has no traced curves.');
  const sampled = flags.semilandmarks ? takeSemilandmarks(flags.semilandmarks)(anchored) : anchored;
  let { scheme } = sampled;
  if (flags.surface !== undefined) scheme = withSurface(scheme, flags.surface);
  for (const ends of flags.curveEnds ?? [])
    scheme = underFlag('--curve-ends', () => withCurveEnds(scheme, ends));
  for (const text of flags.excludeLandmarks ?? [])
    scheme = underFlag('--exclude-landmarks', () => withoutPoints(scheme, text));
  return { ...sampled, scheme };
}
