import type { OnProgress } from '../../common/progress';
import { listed } from '../../common/words';
import {
  addScaled,
  columnOf,
  dot,
  fromRows,
  type Matrix,
  rowOf,
  selectRows,
  stackRows,
} from '../../linalg/matrix';
import { alignSpecimens } from '../../shape/alignSpecimens';
import { asShape, centred, mirrorImage, reflect, unitShape } from '../../shape/configuration';
import { type Grouping, groupSpecimens, unknownGroups } from '../../shape/groupSpecimens';
import { fitOnto, similarityBetween } from '../../shape/procrustes/fitOnto';
import {
  generalisedProcrustes,
  tangentCoordinates,
} from '../../shape/procrustes/generalisedProcrustes';
import { sizeWarnings } from '../../shape/size/sizeRegression';
import { superimpose, type Superimposition } from '../../shape/superimpose';
import type { AnovaRow } from '../../stats/model/anova';
import { pca } from '../../stats/pca';
import { type PermutationOptions, stage } from '../../stats/permutation/permutations';
import { type ShapeAxis, shapeAxis } from '../../stats/shapeAxis';
import type { Study } from '../../study/schema';
import { groupSides, mirrorOneSide } from './mirrorOneSide';
import { oppositePoints } from './oppositePoints';
import { cellMeans, pairedIndividuals, sideCells, sideSums } from './sideSums';
import { symmetryAnova } from './symmetryAnova';

export interface SymmetryOptions extends PermutationOptions {
  /** The classifier that names the individual; without it, each specimen is one. */
  individual?: string | null;
  /** The classifier that names the side, for matching symmetry; without it, object symmetry. */
  side?: string | null;
}

export interface Symmetry {
  kind: 'matching' | 'object';
  /** The side that had to be mirrored to match the other. */
  mirroredSide: string | null;
  /** The same side, with the keys of its specimens. */
  toMirror: { name: string; keys: string[] } | null;
  /** The specimens as they were analysed, after any mirroring or sliding of its own. */
  shapes: Superimposition;
  /** Individual, side, individual × side and, with replicates, error. */
  anova: AnovaRow[];
  /** The same for centroid size, in matching symmetry. */
  sizeAnova: AnovaRow[] | null;
  /** Directional asymmetry: from one side's mean to the other's, or from symmetric to observed. */
  directional: { labels: [string, string]; from: Matrix; to: Matrix };
  /** The first principal component of fluctuating asymmetry. */
  fluctuating: { share: number; mean: Matrix; axis: ShapeAxis } | null;
  /** Those with both sides, and how far their asymmetry is from zero and from the average one. */
  individuals: { name: string; key: string; total: number; fluctuating: number }[];
  /** A row for each of them: the mean of the sides, and the asymmetry about it. */
  symmetric: Matrix;
  asymmetry: Matrix;
  /** Into the points, for object symmetry. */
  opposite: number[] | null;
  warnings: string[];
}

interface Sides {
  aligned: Matrix;
  consensus: Matrix;
  sides: number[];
  names: [string, string];
  opposite: number[] | null;
  warnings: string[];
}

/**
 * The specimens slid towards the symmetric form of their mean. Sliding towards the mean itself would
 * copy its chance asymmetry into every specimen, where it would pass for directional asymmetry.
 */
function slidSymmetrically(
  study: Study,
  fit: Superimposition,
  onProgress?: OnProgress,
): Superimposition {
  if (!fit.sliding) return fit;
  const { opposite } = oppositePoints(fit, study.scheme);
  const target = (mean: Matrix): Matrix =>
    unitShape(
      addScaled(mean, fitOnto(mirrorImage(selectRows(mean, opposite)), mean, { rigid: true }), 1),
    );
  return alignSpecimens(study, { target, onProgress });
}

/**
 * Every specimen's mirrored and relabelled copy, and then the specimens, fitted together. As in
 * geomorph, the copies are made from the aligned specimens.
 */
function withCopies(fit: Superimposition, study: Study): Sides {
  const { opposite, warnings } = oppositePoints(fit, study.scheme);
  const copies = fit.specimens.map((_, i) => {
    const copy = selectRows(asShape(rowOf(fit.aligned, i), fit.dimensions), opposite).data;
    reflect(copy, fit.dimensions);
    return copy;
  });
  const both = generalisedProcrustes(stackRows(fromRows(copies), fit.aligned), fit.dimensions);
  const upright = similarityBetween(both.consensus, fit.consensus, { rigid: true });
  const { data } = upright(asShape(tangentCoordinates(both).data, fit.dimensions));
  return {
    aligned: { ...both.shapes, data },
    consensus: upright(both.consensus),
    sides: [...copies.map(() => 0), ...copies.map(() => 1)],
    names: ['symmetric mean', 'observed mean'],
    opposite,
    warnings,
  };
}

function matched({ aligned, consensus, specimens }: Superimposition, side: string): Sides {
  const { codes, levels } = groupSides(specimens, side);
  const names: [string, string] = [levels[0], levels[1]];
  return { aligned, consensus, sides: codes, names, opposite: null, warnings: [] };
}

function individualsOf({ specimens }: Superimposition, classifier?: string | null): Grouping {
  if (classifier) return groupSpecimens(specimens, [classifier]);
  const codes = [...specimens.keys()];
  return { levels: specimens.map(({ id }) => id), codes, members: codes.map((i) => [i]) };
}

/** Directional and fluctuating asymmetry of single specimens (Klingenberg et al. 2002). */
export function analyseSymmetry(study: Study, options: SymmetryOptions = {}): Symmetry {
  const { side } = options;
  const kind = side ? 'matching' : 'object';
  const turned = side ? mirrorOneSide(study, side) : { study, side: null };
  const { onProgress } = stage(options, 0, 3);
  const usual = superimpose(turned.study, { upTo: 'aligned', onProgress });
  const fit = side ? usual : slidSymmetrically(study, usual, onProgress);
  const { levels, codes, members } = individualsOf(fit, options.individual);
  const { aligned, consensus, sides, names, opposite, warnings } = side
    ? matched(fit, side)
    : withCopies(fit, study);
  const cells = sideCells({
    individuals: side ? codes : [...codes, ...codes],
    sides,
    individualCount: levels.length,
  });
  const anova = symmetryAnova(pca(aligned).scores, cells, { ...stage(options, 1, 3), kind });
  const sizes = pca(asShape(fit.centroidSizes, 1)).scores;
  const hasSizes = side && !fit.sizeProblem && dot(sizes.data, sizes.data) > 1e-20;

  const deviations = centred(aligned, consensus.data);
  const [means, { difference }] = [cellMeans(deviations, cells), sideSums(deviations, cells)];
  const paired = pairedIndividuals(cells);
  const [first, second] = [0, 1].map((s) =>
    selectRows(
      means,
      paired.map((i) => 2 * i + s),
    ),
  );
  const differences = addScaled(second, first, -1);
  // A specimen lies half as far from its symmetric form as from its mirror image.
  const share = side ? 1 : 0.5;
  const asymmetry = { ...differences, data: differences.data.map((value) => share * value) };
  const fluctuations = centred(
    asymmetry,
    difference.map((value) => share * value),
  );
  const lengthOf = (matrix: Matrix, i: number): number =>
    Math.sqrt(dot(rowOf(matrix, i), rowOf(matrix, i)));
  const main = pca(asymmetry);
  const lopsided = levels.filter((_, i) => cells[2 * i].length * cells[2 * i + 1].length === 0);
  return {
    kind,
    mirroredSide: turned.side,
    toMirror:
      turned.side === null
        ? null
        : {
            name: turned.side,
            keys: turned.study.specimens.flatMap((each, i) =>
              each === study.specimens[i] ? [] : each.key,
            ),
          },
    shapes: fit,
    anova,
    sizeAnova: hasSizes ? symmetryAnova(sizes, cells, { ...stage(options, 2, 3), kind }) : null,
    directional: {
      labels: names,
      from: addScaled(consensus, asShape(difference, fit.dimensions), 0.5 - share),
      to: addScaled(consensus, asShape(difference, fit.dimensions), 0.5),
    },
    fluctuating:
      main.variances.length === 0
        ? null
        : {
            share: main.shares[0],
            mean: consensus,
            axis: shapeAxis(consensus, rowOf(main.loadings, 0), columnOf(main.scores, 0)),
          },
    individuals: paired.map((individual, i) => ({
      name: levels[individual],
      key: fit.specimens[members[individual][0]].key,
      total: lengthOf(asymmetry, i),
      fluctuating: lengthOf(fluctuations, i),
    })),
    symmetric: centred(
      addScaled(first, differences, 0.5),
      consensus.data.map((value) => -value),
    ),
    asymmetry,
    opposite,
    warnings: [
      // Until one side is mirrored, every specimen is far from the mean and no outlier shows.
      ...(turned.side === null ? [] : fit.warnings),
      ...unknownGroups(
        fit.specimens,
        [options.individual, side].flatMap((name) => name ?? []),
      ),
      ...(hasSizes ? sizeWarnings(fit) : []),
      ...warnings,
      ...(lopsided.length > 0 ? [`Only one side is present for ${listed(lopsided)}.`] : []),
      ...(fit.estimated.some((points) => points.length > 0)
        ? ['Some landmarks are estimates, which distorts the asymmetry of their specimens.']
        : []),
    ],
  };
}
