import type { ComputedAnalysis } from '../analyses/implement';
import { shapeJson } from '../analyses/presentation/json';
import { varianceTable } from '../analyses/presentation/tables';
import { runAnalysis } from '../analyses/runAnalysis';
import { nameOf, readyAnalyses } from '../analyses/savedAnalysis';
import { InputError } from '../common/InputError';
import { counted, formatNumber, titleWithin } from '../common/words';
import { analysedShapes, type Superimposition } from '../shape/superimpose';
import { prepareMergedSpline, sitesOf } from '../spline/mergeCoincident';
import { pca } from '../stats/pca';
import { isFreeRing } from '../study/curves';
import { updateSettings } from '../study/edits/edit';
import type { Analysis, Scheme, Study } from '../study/schema';
import { withinSubset } from '../study/subsets';
import type { AnalysisFlags } from './flags/analysisFlags';
import { studyFromFlags } from './flags/studyFromFlags';
import {
  type OutputFlags,
  printResult,
  printWarnings,
  tableText,
  terminalProgress,
} from './output';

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

/** Coincident points may leave too few for a spline. That stops nothing, unless warps were asked for. */
function warpEigenvalues(
  { consensus, points, fourier }: Superimposition,
  flags: AnalyzeFlags,
): { eigenvalues: Float64Array; warnings: string[] } {
  if (fourier && flags.warps !== undefined)
    throw new InputError('--warps needs landmarks, and the study is analysed by its outlines.');
  if (fourier) return { eigenvalues: new Float64Array(), warnings: [] };
  try {
    const spline = prepareMergedSpline(consensus, { labels: points.map(({ label }) => label) });
    const { eigenvalues } = spline.principalWarps(flags.warps ?? (flags.json ? undefined : SHOWN));
    return { eigenvalues, warnings: [] };
  } catch (error) {
    const merged = sitesOf(consensus).length < consensus.rows;
    if (!(error instanceof InputError) || !merged || flags.warps !== undefined) throw error;
    const warnings = [`Principal warps are left out. ${error.message}`];
    return { eigenvalues: new Float64Array(), warnings };
  }
}

function overview(
  { name, scheme, within }: Study,
  fit: Superimposition,
  eigenvalues: Float64Array,
): string[] {
  const { specimens, points, dimensions, sliding, averaged, sizeCorrected, fourier } = fit;
  const described = fourier
    ? `${counted(fourier.harmonics, 'harmonic')}, aligned by ${fourier.alignment}`
    : `${counted(points.length, 'point')} in ${dimensions}D`;
  const steps = [
    `${counted(specimens.length, averaged ? 'average' : 'specimen')} of ${described}`,
    sliding && `${sliding.points.length} of them slid by ${sliding.method}`,
    sizeCorrected && 'corrected for size',
  ];
  const components = pca(fit.aligned);
  const broadest = Array.from(eigenvalues.subarray(0, SHOWN), (value) => formatNumber(value));
  return [
    [
      `${titleWithin(name, within?.subset ?? null)}: ${steps.filter(Boolean).join(', ')}`,
      ...(fourier ? [] : curveLines(scheme)),
    ].join('\n'),
    ...(components.shares.length > 0
      ? [tableText(varianceTable('Principal components', 'PC', components, SHOWN))]
      : []),
    ...(broadest.length > 0
      ? [`Eigenvalues of the broadest principal warps: ${broadest.join(', ')}`]
      : []),
  ];
}

/** An entry of `analyses`: which analysis it is, on which specimens, and then its kind's fields. */
function analysisJson(study: Study, analysis: Analysis, { fit, json }: ComputedAnalysis): object {
  return {
    kind: analysis.kind,
    name: nameOf(study, analysis, 'title'),
    subset: analysis.subset,
    ids: fit.specimens.map(({ id }) => id),
    landmarks: fit.fourier ? [] : fit.points.map(({ label }) => label),
    ...json(),
  };
}

/** The `analyze` command. The subset that a project's views show plays no part. */
export async function runAnalyze(file: string, flags: AnalyzeFlags): Promise<void> {
  const { study, subset, warnings: fromFiles } = await studyFromFlags(file, flags);
  printWarnings(fromFiles);
  const onProgress = terminalProgress('Analysing');
  const within = withinSubset(study, subset);
  const fit = analysedShapes(within, { onProgress });
  printWarnings(fit.warnings);
  const { eigenvalues, warnings: fromWarps } = warpEigenvalues(fit, flags);
  printWarnings(fromWarps);
  const analyses = readyAnalyses(study).map((analysis) => {
    const computed = runAnalysis(study, analysis, onProgress);
    const finding = computed.finding();
    const aboutShapes = computed.fit.warnings.filter((text) => !fit.warnings.includes(text));
    const warnings = [...aboutShapes, ...finding.warnings];
    return { analysis, computed, finding, warnings };
  });
  if (flags.exportR !== undefined) {
    const { writeForR } = await import('../workbench/export/writeArchives');
    await writeForR(flags.exportR, updateSettings('shapes', { subset })(study), onProgress);
  }
  onProgress(1);
  const earlier = [...fromFiles, ...fit.warnings, ...fromWarps];
  const labelled = analyses.flatMap(({ analysis, warnings }) =>
    warnings.map((text) =>
      analysis.subset === subset ? text : `In the subset “${analysis.subset}”: ${text}`,
    ),
  );
  const fromAnalyses = [...new Set(labelled)].filter((text) => !earlier.includes(text));
  printWarnings(fromAnalyses);

  const fields = (): object[] => [
    shapeJson(fit),
    { principalWarps: { eigenvalues: [...eigenvalues] } },
    ...analyses
      .filter((each, i) => analyses.findIndex((a) => a.analysis.kind === each.analysis.kind) === i)
      .map(({ computed }) => computed.json()),
    {
      subset,
      analyses: analyses.map(({ analysis, computed, warnings }) => ({
        ...analysisJson(study, analysis, computed),
        warnings,
      })),
    },
    { warnings: [...earlier, ...fromAnalyses] },
  ];
  printResult(flags, flags.json ? Object.assign({}, ...fields()) : {}, () =>
    [
      ...overview(within, fit, eigenvalues),
      ...analyses.flatMap(({ analysis, finding: { answer, tables } }) => [
        `${titleWithin(nameOf(study, analysis, 'title').toUpperCase(), analysis.subset)}\n${answer}`,
        ...tables.map(({ table, caption }) => `${tableText(table)}\n  ${caption}`),
      ]),
    ].join('\n\n'),
  );
}
