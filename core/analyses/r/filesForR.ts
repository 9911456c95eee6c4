import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import { titleWithin } from '../../common/words';
import { analysedShapes } from '../../shape/superimpose';
import type { Study } from '../../study/schema';
import { subsetNamed, subsetText, withinSubset } from '../../study/subsets';
import { runAnalysis } from '../runAnalysis';
import { nameOf, readyAnalyses } from '../savedAnalysis';
import { openingLines, shapeLines } from './openingScript';
import { rComment, rNames, rString, type ScriptContext } from './rText';

/** The study's data, and a geomorph script that repeats its analyses: text by file name. */
export function filesForR(
  study: Study,
  { onProgress }: { onProgress?: OnProgress } = {},
): Record<string, string> {
  const files: Record<string, string> = {};
  const names = rNames(study.classifiers);
  const contextOf = (subset: string | null): ScriptContext => {
    const within = withinSubset(study, subset);
    const number = study.subsets.findIndex(({ name }) => name === subset) + 1;
    const prefix = subset === null ? '' : `subset-${number}-`;
    const addFile = (name: string, text: string): string => {
      files[prefix + name] = text;
      return rString(prefix + name);
    };
    return { study: within, fit: analysedShapes(within, { onProgress }), names, addFile };
  };
  const turnTo = (subset: string | null): string[] => {
    const defined = subsetNamed(study, subset);
    const heading = defined ? `Subset ${defined.name}: ${subsetText(defined)}` : 'All specimens';
    return [
      '',
      ...(study.subsets.length > 0 ? [rComment(`---- ${heading} ----`)] : []),
      ...shapeLines(contextOf(subset)),
    ];
  };

  let loaded = study.settings.shapes.subset;
  const lines = [...openingLines(study, names), ...turnTo(loaded)];
  for (const analysis of readyAnalyses(study)) {
    const { subset } = analysis;
    const heading = ['', rComment(titleWithin(nameOf(study, analysis, 'title'), subset))];
    try {
      const own = runAnalysis(study, analysis, onProgress).script(contextOf(subset));
      lines.push(...(subset === loaded ? [] : turnTo(subset)), ...heading, ...own);
      loaded = subset;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      lines.push(...heading, `message(${rString(`Not repeated: ${error.message}`)})`);
    }
  }
  return { 'analysis.R': `${lines.join('\n')}\n`, ...files };
}
