import { basename } from 'node:path';

import { InputError } from '../common/InputError';
import { kernelText } from '../common/splineChoices';
import type { Table } from '../common/Table';
import { counted, formatNumber } from '../common/words';
import { readPointTable } from '../formats/readPointTable';
import { writeCsv } from '../formats/writing/writeCsv';
import { fromRows, type Matrix, toRows } from '../linalg/matrix';
import { type Residuals, splineResiduals } from '../spline/evaluateSpline';
import { prepareSpline } from '../spline/prepareSpline';
import type { PrincipalWarps, Spline } from '../spline/Spline';
import { writeOutput } from '../workbench/disk/writeOutput';
import { readInput } from '../workbench/importing/readInput';
import type { SplineFlags } from './flags/splineFlags';
import {
  type OutputFlags,
  printResult,
  printWarnings,
  tableText,
  terminalProgress,
} from './output';

export interface SplineCommandFlags extends SplineFlags, OutputFlags {
  at?: string;
  seed?: number;
  published?: boolean;
  warps?: number;
  out?: string;
}

const MOST_PRINTED = 200;

async function readPoints(path: string): Promise<Matrix> {
  return fromRows(readPointTable(await readInput(path), basename(path)));
}

/** Runs `work` and adds the file names to its errors, which speak only of source and target. */
function naming<Result>(paths: string[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${paths.map((path) => basename(path)).join(' and ')}: ${error.message}`);
  }
}

function mappedTable(mapped: Matrix): Table {
  const { columns: width } = mapped;
  const columns = Array.from({ length: width }, (_, j) =>
    width === 2 || width === 3 ? 'xyz'[j] : `value ${j + 1}`,
  );
  return { title: 'Mapped points', columns, rows: toRows(mapped) };
}

function summary(
  heading: string,
  spline: Spline,
  residuals: Residuals,
  mapped: Table,
  warps?: PrincipalWarps,
): string {
  const { method, subset, lambda, bendingEnergy } = spline;
  const eigenvalues = warps && {
    title: `${subset ? 'Approximate principal' : 'Principal'} warps`,
    columns: ['Warp', 'Eigenvalue'],
    rows: Array.from(warps.eigenvalues, (value, j) => [j + 1, value]),
  };
  const hidden = mapped.rows.length - MOST_PRINTED;
  return [
    heading,
    subset && `Approximate (${method}), with a subset of ${counted(subset.length, 'point')}`,
    lambda > 0 && `Smoothing: λ = ${formatNumber(lambda)}`,
    (subset || lambda > 0) &&
      `Residual error: ${formatNumber(residuals.rootMeanSquare)} root mean square, ${formatNumber(residuals.largest)} at most`,
    bendingEnergy !== null &&
      `Bending energy, summed over the axes: ${formatNumber(bendingEnergy)}`,
    eigenvalues && `\n${tableText(eigenvalues)}`,
    `\n${tableText({ ...mapped, rows: mapped.rows.slice(0, MOST_PRINTED) })}`,
    hidden > 0 && `  and ${counted(hidden, 'more point')}: use --out or --json for all, in full`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** The `spline` command. */
export async function runSpline(
  sourcePath: string,
  targetPath: string,
  flags: SplineCommandFlags,
): Promise<void> {
  const { kernel = { name: 'thin-plate' }, lambda, method, subset, seed, published } = flags;
  const [source, target] = [await readPoints(sourcePath), await readPoints(targetPath)];
  const at = flags.at === undefined ? source : await readPoints(flags.at);
  const onProgress = terminalProgress('Fitting');
  const options = { kernel, lambda, method, subset, seed, published, onProgress };
  const prepared = naming([sourcePath], () => prepareSpline(source, options));
  const spline = naming([sourcePath, targetPath], () => prepared.fit(target));
  const warps = flags.warps === undefined ? undefined : prepared.principalWarps(flags.warps);
  const mapped = mappedTable(naming([flags.at ?? sourcePath], () => spline.map(at)));
  const residuals = splineResiduals(spline, source, target);
  onProgress(1);

  const warnings = [...spline.warnings];
  if (warps && warps.eigenvalues.length < (flags.warps ?? 0)) {
    warnings.push(
      `The ${spline.subset ? 'subset' : 'source'} has only ${counted(warps.eigenvalues.length, 'principal warp')}.`,
    );
  }
  printWarnings(warnings);
  if (flags.out !== undefined) await writeOutput(flags.out, writeCsv(mapped));
  const result = {
    mapped: mapped.rows,
    bendingEnergy: spline.bendingEnergy,
    kernel: kernelText(kernel),
    lambda: spline.lambda,
    method: spline.method,
    subset: spline.subset?.map((row) => row + 1) ?? null,
    residuals,
    principalWarps: warps && {
      eigenvalues: [...warps.eigenvalues],
      vectors: toRows(warps.vectors),
    },
    warnings,
  };
  const heading = `A ${kernelText(kernel)} spline on ${counted(source.rows, 'point')} in ${source.columns}D`;
  printResult(flags, result, () => summary(heading, spline, residuals, mapped, warps));
}
