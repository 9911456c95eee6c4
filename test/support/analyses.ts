import { runAnalysis } from '../../core/analyses/runAnalysis';
import { addAnalysis } from '../../core/study/edits/editAnalyses';
import { saveSubset } from '../../core/study/edits/editSubsets';
import { subsetSchema } from '../../core/study/schema';

export const withAnalysis = (study, kind, settings, more = {}) =>
  addAnalysis({ kind, name: '', subset: null, settings, ...more })(study);

export const withSubset = (study, subset) => saveSubset(subsetSchema.parse(subset))(study);

/** Runs the study's analysis with this id. The first of each kind has the kind as its id. */
export const computed = (study, id) =>
  runAnalysis(
    study,
    study.analyses.find((each) => each.id === id),
  );

export const resultOf = (study, id) => computed(study, id).result;
export const findingOf = (study, id) => computed(study, id).finding();
