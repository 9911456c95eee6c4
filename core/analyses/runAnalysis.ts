import { InputError } from '../common/InputError';
import type { OnProgress } from '../common/progress';
import type { Analysis, Study } from '../study/schema';
import { withinSubset } from '../study/subsets';
import { changesRunner } from './changes';
import { cvaRunner } from './cva';
import { groupsRunner } from './groups';
import type { ComputedAnalysis, Runner } from './implement';
import { isKind, type Kind } from './kinds';
import { modelRunner } from './model';
import { plsRunner } from './pls';
import { regressionRunner } from './regression';
import { relativeWarpsRunner } from './relativeWarps';
import { repeatabilityRunner } from './repeatability';
import { checkReferences, definitionOf, isReady } from './savedAnalysis';
import { symmetryRunner } from './symmetry';

/** Apart from the table of kinds, so that the page loads none of the mathematics. */
export const RUNNERS: Record<Kind, Runner> = {
  model: modelRunner,
  regression: regressionRunner,
  groups: groupsRunner,
  changes: changesRunner,
  cva: cvaRunner,
  pls: plsRunner,
  symmetry: symmetryRunner,
  repeatability: repeatabilityRunner,
  relativeWarps: relativeWarpsRunner,
};

/** Runs an analysis on its subset of the study, or says why it cannot be run. */
export function runAnalysis(
  study: Study,
  analysis: Analysis,
  onProgress?: OnProgress,
): ComputedAnalysis {
  if (!isKind(analysis.kind) || !isReady(analysis)) {
    throw new InputError(definitionOf(analysis).prompt);
  }
  checkReferences(study, analysis);
  return RUNNERS[analysis.kind].run(withinSubset(study, analysis.subset), analysis, onProgress);
}
