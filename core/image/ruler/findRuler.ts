// A ruler repeats itself, so each mark alone would fit at any tick. The whole stretch between the
// marks is therefore matched, with its surroundings, and only then each end.
import type { OnProgress } from '../../common/progress';
import type { Point } from '../../study/schema';
import { coordinatesOf, type Photograph } from '../outline/Picture';
import { type Match, roughMatches } from './roughMatches';
import {
  correlation,
  type Ends,
  lengthOf,
  type Levels,
  levelsOf,
  type Region,
  slopesOf,
} from './stretch';

/** In pixels of the raster. A shorter stretch cannot be measured to 1%. */
const SHORTEST = 60;
/** The least correlation of the whole stretch, and of each end, which a pin across it would pull. */
const LEAST_SCORE = 0.65;
const LEAST_END_SCORE = 0.75;
/** Any other fit must leave this many times as much unexplained, and be worse by this much. */
const RIVAL_MISFIT = 1.3;
const RIVAL_MARGIN = 0.03;
/** How much is matched around each end, as a share of the length. */
const END_REACH = 0.12;
/** How far an end may lie from where the whole stretch puts it, as a share of the length. */
const MOST_DRIFT = 0.01;
/** How many rough matches are followed up. Each finer pass keeps a third of them. */
const CANDIDATES = 135;
const MOST_DENSITY = 400;

interface Search {
  region: Region;
  /** Samples to the stretch's length, in the rough search. */
  density: number;
}

const WIDE: Search = { region: { from: -0.2, to: 1.2, reach: 0.25 }, density: 16 };
/** Beside a long stretch, the wide region takes in the specimen, which changes. */
const NARROW: Search = { region: { from: -0.05, to: 1.05, reach: 0.04 }, density: 48 };

/** Changes to the ends' four coordinates: two shifts, then a stretch and a turn. */
const SHIFTS = [
  [1, 0, 1, 0],
  [0, 1, 0, 1],
];
const MOVES = [...SHIFTS, [-1, 0, 1, 0], [0, -1, 0, 1]];

interface Marked {
  levels: Levels;
  ends: Ends;
}

type Scorer = (ends: Ends) => number;

function scorer(marked: Marked, levels: Levels, region: Region, density: number): Scorer {
  const wanted = slopesOf(marked.levels, marked.ends, region, density);
  return (ends) => correlation(wanted, slopesOf(levels, ends, region, density));
}

function moved([a, b]: Ends, move: number[], by: number): Ends {
  return [a.map((x, i) => x + by * move[i]), b.map((x, i) => x + by * move[i + 2])];
}

/** Climbs to the nearest peak, by steps in pixels that halve from `first` down to `last`. */
function climb(
  start: Ends,
  scoreOf: Scorer,
  moves: number[][],
  first: number,
  last: number,
): Match {
  let best = { ends: start, score: scoreOf(start) };
  for (let step = first, rounds = 0; step >= last && rounds < 20; rounds++) {
    const before = best;
    for (const move of moves) {
      for (const by of [step, -step]) {
        const ends = moved(best.ends, move, by);
        const score = scoreOf(ends);
        if (score <= best.score) continue;
        best = { ends, score };
        break;
      }
    }
    if (best === before) step /= 2;
  }
  return best;
}

const gap = (a: Ends, b: Ends): number => Math.max(lengthOf([a[0], b[0]]), lengthOf([a[1], b[1]]));

/** The best matches that lie more than a sample apart. */
function distinct(matches: Match[], density: number, most: number): Match[] {
  const kept: Match[] = [];
  for (const match of [...matches].sort((a, b) => b.score - a.score)) {
    if (kept.length >= most) break;
    if (kept.every(({ ends }) => gap(ends, match.ends) > lengthOf(ends) / density))
      kept.push(match);
  }
  return kept;
}

/** The best fit among the other peaks along the ruler, as when it is out by a tick. */
function bestSlipped({ ends, score }: Match, scoreOf: Scorer, density: number): number {
  const along = ends[1].map((x, axis) => (x - ends[0][axis]) / density);
  let best = -1;
  for (const side of [-1, 1]) {
    let [before, isPast] = [score, false];
    for (let step = 1; step <= density / 2; step++) {
      const now = scoreOf(moved(ends, [...along, ...along], side * step));
      // A fit that has not fallen off by now is that of a plain edge, which has no place.
      isPast ||= now > before || step > density / 10;
      if (isPast) best = Math.max(best, now);
      before = now;
    }
  }
  return best;
}

function search(
  marked: Marked,
  levels: Levels,
  { region, density: rough }: Search,
  onProgress: (share: number) => void,
): Ends | null {
  const found = roughMatches(marked, levels, { region, density: rough }, (x) => onProgress(x / 2));
  let matches = distinct(found, rough / 2, CANDIDATES);
  // The first pass is too blurred to show ticks, so that it cannot settle on the wrong one.
  let [density, finest] = [rough / 2, Infinity];
  while (matches.length > 0 && density < finest) {
    const pixels = Math.min(lengthOf(marked.ends), lengthOf(matches[0].ends));
    finest = Math.max(density, Math.min(MOST_DENSITY, pixels / 1.5));
    density = Math.min(2 * density, finest);
    const scoreOf = scorer(marked, levels, region, density);
    const climbed = matches.map(({ ends }) => {
      onProgress(0.5 + density / finest / 2);
      const spacing = lengthOf(ends) / density;
      return climb(ends, scoreOf, MOVES, spacing / 2, spacing / 5);
    });
    matches = distinct(climbed, density, Math.max(3, matches.length / 3)).filter(
      ({ score }, _, [leader]) => score > leader.score / 2,
    );
  }
  const best = matches.at(0);
  if (!best || best.score < LEAST_SCORE) return null;

  const rival = Math.max(
    matches.at(1)?.score ?? -1,
    bestSlipped(best, scorer(marked, levels, region, density), density),
  );
  if (1 - rival < RIVAL_MISFIT * (1 - best.score) || best.score - rival < RIVAL_MARGIN) return null;

  const length = lengthOf(best.ends);
  const reach = Math.min(END_REACH, region.reach);
  const [first, second] = [0, 1].map((end) => {
    const around = { from: end - END_REACH, to: end + END_REACH, reach };
    const scoreOf = scorer(marked, levels, around, density);
    return climb(best.ends, scoreOf, SHIFTS, length / density / 2, 0.05);
  });
  const holds = ({ ends, score }: Match): boolean =>
    score >= LEAST_END_SCORE && gap(ends, best.ends) <= MOST_DRIFT * length;
  return holds(first) && holds(second) && length >= SHORTEST
    ? [first.ends[0], second.ends[1]]
    : null;
}

/**
 * Where two marks on the ruler of one photograph are in another, in the study's coordinates.
 * `null` where the match is weak, or another is nearly as good.
 */
export function findRuler(
  known: { photograph: Photograph; from: Point; to: Point },
  photograph: Photograph,
  onProgress?: OnProgress,
): Point[] | null {
  const { toPixel } = coordinatesOf(known.photograph);
  const ends: Ends = [toPixel(known.from), toPixel(known.to)];
  if (lengthOf(ends) < SHORTEST) return null;
  const marked = { levels: levelsOf(known.photograph.raster), ends };
  const levels = levelsOf(photograph.raster);
  const { width, height } = photograph.raster;
  const searches = lengthOf(ends) > Math.max(width, height) / 4 ? [WIDE, NARROW] : [WIDE];
  for (const [i, each] of searches.entries()) {
    const found = search(marked, levels, each, (x) => onProgress?.((i + x) / searches.length));
    if (!found) continue;
    const isInside = found.every(([x, y]) => x >= 0 && y >= 0 && x < width && y < height);
    return isInside ? found.map(coordinatesOf(photograph).toStudy) : null;
  }
  return null;
}
