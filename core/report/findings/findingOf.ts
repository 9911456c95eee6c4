import type { OnProgress } from '../../common/progress';
import { type AnalysisResults, runAnalysis, shapesFor } from '../../stats/runAnalysis';
import type { Analysis } from '../../study/analyses';
import type { Study } from '../../study/schema';
import { changesFinding } from './changesFinding';
import { cvaFinding } from './cvaFinding';
import type { Finding, Telling } from './Finding';
import { groupsFinding } from './groupsFinding';
import { markEstimates } from './markEstimates';
import { modelFinding } from './modelFinding';
import { plsFinding } from './plsFinding';
import { regressionFinding } from './regressionFinding';
import { relativeWarpsFinding } from './relativeWarpsFinding';
import { repeatabilityFinding } from './repeatabilityFinding';
import { symmetryFinding } from './symmetryFinding';
import { tooFewPermutations } from './wording';

const UNTESTED: Analysis[] = ['cva', 'relativeWarps'];

const TELLINGS: { [Name in Analysis]: Telling<AnalysisResults[Name]> } = {
  model: modelFinding,
  regression: regressionFinding,
  groups: groupsFinding,
  changes: changesFinding,
  cva: cvaFinding,
  pls: plsFinding,
  symmetry: symmetryFinding,
  repeatability: repeatabilityFinding,
  relativeWarps: relativeWarpsFinding,
};

/** Runs an analysis as the study's settings describe it, and tells what it found. */
export function findingOf<Name extends Analysis>(
  study: Study,
  name: Name,
  onProgress?: OnProgress,
): Finding {
  const result = runAnalysis(study, name, { onProgress });
  const outcome: AnalysisResults[Analysis] = result;
  const warnings = 'warnings' in outcome ? [...outcome.warnings] : [];
  const warn = (warning: string | null): void => {
    if (warning !== null && !warnings.includes(warning)) warnings.push(warning);
  };
  if (!UNTESTED.includes(name)) warn(tooFewPermutations(study));
  const fit = shapesFor(study, name);
  return { ...markEstimates(TELLINGS[name](result, { study, fit, warn }), fit), warnings };
}
