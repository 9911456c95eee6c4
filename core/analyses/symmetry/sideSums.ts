import { dot, type Matrix, rowOf, zeros } from '../../linalg/matrix';
import { sumRows } from '../../stats/permutation/permutedProducts';

/** Which individual and which side, 0 or 1, each row belongs to. */
export interface SideLabels {
  individuals: ArrayLike<number>;
  sides: ArrayLike<number>;
  individualCount: number;
}

/** Sequential sums of squares of centred data. The error is the total minus these. */
export interface SideSquares {
  individual: number;
  side: number;
  interaction: number;
  /** The mean difference of side 1 from side 0 within individuals. */
  difference: Float64Array;
}

/** The rows of each side of each individual: cells 2i and 2i + 1 are those of individual i. */
export function sideCells({ individuals, sides, individualCount }: SideLabels): number[][] {
  const cells = Array.from({ length: 2 * individualCount }, (): number[] => []);
  for (let row = 0; row < sides.length; row++) cells[2 * individuals[row] + sides[row]].push(row);
  return cells;
}

/** The individuals that have both sides. */
export function pairedIndividuals(cells: number[][]): number[] {
  return [...Array(cells.length / 2).keys()].filter(
    (i) => cells[2 * i].length > 0 && cells[2 * i + 1].length > 0,
  );
}

/** The mean of each cell; zero for an empty one. */
export function cellMeans(data: Matrix, cells: number[][]): Matrix {
  const means = zeros(cells.length, data.columns);
  cells.forEach((rows, cell) => {
    const mean = rowOf(means, cell);
    sumRows(mean, data, rows);
    for (let j = 0; j < mean.length; j++) mean[j] /= rows.length || 1;
  });
  return means;
}

/**
 * The two-way ANOVA from cell sums, which is exact with unequal replication. `order` permutes the
 * rows among the cells.
 */
export function sideSums(data: Matrix, cells: number[][], order?: Int32Array): SideSquares {
  const [first, second, difference] = [0, 1, 2].map(() => new Float64Array(data.columns));
  let individual = 0;
  let asymmetry = 0;
  let totalWeight = 0;
  for (let cell = 0; cell < cells.length; cell += 2) {
    sumRows(first, data, cells[cell], order);
    sumRows(second, data, cells[cell + 1], order);
    const [a, b] = [cells[cell].length, cells[cell + 1].length];
    const [perFirst, perSecond, weight] = [1 / (a || 1), 1 / (b || 1), (a * b) / (a + b)];
    let squaredSum = 0;
    let squaredGap = 0;
    for (let j = 0; j < difference.length; j++) {
      const sum = first[j] + second[j];
      const gap = perSecond * second[j] - perFirst * first[j];
      squaredSum += sum * sum;
      squaredGap += gap * gap;
      difference[j] += weight * gap;
    }
    individual += squaredSum / (a + b);
    asymmetry += weight * squaredGap;
    totalWeight += weight;
  }
  for (let j = 0; j < difference.length; j++) difference[j] /= totalWeight;
  const side = totalWeight * dot(difference, difference);
  return { individual, side, interaction: Math.max(asymmetry - side, 0), difference };
}
