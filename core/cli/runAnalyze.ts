import { InputError } from '../common/InputError';
import { counted, formatNumber } from '../common/words';
import { findingOf } from '../report/findings/findingOf';
import { varianceTable } from '../report/findings/tables';
import { superimpose, type Superimposition } from '../shape/superimpose';
import { prepareMergedSpline } from '../spline/mergeCoincident';
import { pca } from '../stats/pca';
import { runAnalysis } from '../stats/runAnalysis';
import { ANALYSIS_TITLES, requestedAnalyses } from '../study/analyses';
import { isFreeRing } from '../study/curveOf';
import type { Scheme, Study } from '../study/schema';
import type { AnalysisFlags } from './analysisFlags';
import { analysisJson, shapeJson } from './analysisJson';
import {
  type OutputFlags,
  printResult,
  printWarnings,
  tableText,
  terminalProgress,
} from './output';
import { studyFromFlags } from './studyFromFlags';

const SHOWN = 5;

export interface AnalyzeFlags extends AnalysisFlags, OutputFlags {
  warps?: number;
  exportR?: string;
}

/** Where each analysed curve starts and ends, which may have been worked out from its traces. */
function curveLines({ curves }: Scheme): string[] {
  const at = (end: number | null): string => (end === null ? 'a free end' : `landmark ${end + 1}`);
  return curves.flatMap((curve, i) => {
    if (curve.semilandmarks === 0) return [];
    const { start, end } = curve;
    const free = isFreeRing(curve) ? 'around from the first point of each trace' : 'with free ends';
    const course = start === null && end === null ? free : `from ${at(start)} to ${at(end)}`;
    return `Curve ${i + 1}: ${counted(curve.semilandmarks, 'semilandmark')}, ${course}`;
  });
}

/** A mean shape that can carry no spline stops nothing else, unless its warps were asked for. */
function warpEigenvalues(
  { consensus, points }: Superimposition,
  flags: AnalyzeFlags,
): { eigenvalues: Float64Array; warnings: string[] } {
  try {
    const spline = prepareMergedSpline(consensus, { labels: points.map(({ label }) => label) });
    const { eigenvalues } = spline.principalWarps(flags.warps ?? (flags.json ? undefined : SHOWN));
    return { eigenvalues, warnings: [] };
  } catch (error) {
    if (!(error instanceof InputError) || flags.warps !== undefined) throw error;
    const warnings = [`Principal warps are left out. ${error.message}`];
    return { eigenvalues: new Float64Array(), warnings };
  }
}

function overview(
  { name, scheme }: Study,
  fit: Superimposition,
  eigenvalues: Float64Array,
): string[] {
  const { specimens, points, dimensions, sliding, averaged, sizeCorrected } = fit;
  const steps = [
    `${counted(specimens.length, averaged ? 'average' : 'specimen')} of ${counted(points.length, 'point')} in ${dimensions}D`,
    sliding && `${sliding.points.length} of them slid by ${sliding.method}`,
    sizeCorrected && 'corrected for size',
  ];
  const components = pca(fit.aligned);
  const broadest = Array.from(eigenvalues.subarray(0, SHOWN), (value) => formatNumber(value));
  return [
    [`${name}: ${steps.filter(Boolean).join(', ')}`, ...curveLines(scheme)].join('\n'),
    ...(components.shares.length > 0
      ? [tableText(varianceTable('Principal components', 'PC', components, SHOWN))]
      : []),
    ...(broadest.length > 0
      ? [`Eigenvalues of the broadest principal warps: ${broadest.join(', ')}`]
      : []),
  ];
}

/** The work of the `analyze` command. */
export async function runAnalyze(file: string, flags: AnalyzeFlags): Promise<void> {
  const { study, warnings: fromFiles } = await studyFromFlags(file, flags);
  printWarnings(fromFiles);
  const onProgress = terminalProgress('Analysing');
  const fit = superimpose(study, { onProgress });
  printWarnings(fit.warnings);
  const { eigenvalues, warnings: fromWarps } = warpEigenvalues(fit, flags);
  printWarnings(fromWarps);
  const names = requestedAnalyses(study.settings.statistics);
  const findings = names.map((name) => findingOf(study, name, onProgress));
  if (flags.exportR !== undefined) {
    const { writeForR } = await import('../workbench/writeForR');
    await writeForR(flags.exportR, study, onProgress);
  }
  onProgress(1);
  const earlier = [...fromFiles, ...fit.warnings, ...fromWarps];
  const fromAnalyses = [...new Set(findings.flatMap(({ warnings }) => warnings))].filter(
    (text) => !earlier.includes(text),
  );
  printWarnings(fromAnalyses);

  const fields = (): object[] => [
    shapeJson(fit),
    { principalWarps: { eigenvalues: [...eigenvalues] } },
    ...names.map((name) => analysisJson(name, runAnalysis(study, name))),
    { warnings: [...earlier, ...fromAnalyses] },
  ];
  printResult(flags, flags.json ? Object.assign({}, ...fields()) : {}, () =>
    [
      ...overview(study, fit, eigenvalues),
      ...findings.flatMap(({ answer, tables }, i) => [
        `${ANALYSIS_TITLES[names[i]].toUpperCase()}\n${answer}`,
        ...tables.map(({ table, reading }) => `${tableText(table)}\n  ${reading}`),
      ]),
    ].join('\n\n'),
  );
}
