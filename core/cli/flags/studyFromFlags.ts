import type { Fields } from '../../analyses/Definition';
import type { PreparedStudy } from '../../analyses/implement';
import { type Kind, KIND_NAMES, KINDS } from '../../analyses/kinds';
import { RUNNERS } from '../../analyses/runAnalysis';
import { InputError } from '../../common/InputError';
import { listed } from '../../common/words';
import { pointLayout } from '../../shape/pointLayout';
import { updateSettings } from '../../study/edits/edit';
import { addAnalysis, freeAnalysisId, updateAnalysis } from '../../study/edits/editAnalyses';
import { fourierSource } from '../../study/outlines';
import type { Study } from '../../study/schema';
import { openStudy } from '../../workbench/project/openStudy';
import { type AnalysisFlags, flaggedSettings } from './analysisFlags';
import { applyStudyFlags, given } from './applyStudyFlags';
import { importOptionsOf } from './importFlags';
import { withSubsetFlags } from './subsetFlags';

/** An analysis that flags ask for takes the place of the project's first of its kind. */
function withAnalyses(opened: Study, flags: AnalysisFlags, subset: string | null): PreparedStudy {
  let study = opened;
  const warnings: string[] = [];
  for (const kind of KIND_NAMES) {
    const flagged = flaggedSettings(kind, flags);
    if (!flagged) continue;
    const saved = study.analyses.find((each) => each.kind === kind);
    const fields: Fields = KINDS[kind].fields;
    const look = Object.entries(saved?.settings ?? {}).filter(
      ([name]) => fields[name]?.displayOnly,
    );
    const analysis = {
      id: saved?.id ?? freeAnalysisId(study, kind),
      kind,
      name: '',
      subset,
      settings: { ...Object.fromEntries(look), ...flagged },
    };
    const edit = saved
      ? updateAnalysis(saved.id, () => analysis)
      : addAnalysis(analysis, placeFor(study, kind));
    const prepared = RUNNERS[kind].whenFlagged(edit(study), analysis);
    study = prepared.study;
    warnings.push(...prepared.warnings);
  }
  return { study, warnings };
}

/** Before the first analysis of a later kind, so that flags in any order give one report. */
function placeFor({ analyses }: Study, kind: Kind): number {
  const later: string[] = KIND_NAMES.slice(KIND_NAMES.indexOf(kind) + 1);
  const place = analyses.findIndex((each) => later.includes(each.kind));
  return place < 0 ? analyses.length : place;
}

function withSettings(study: Study, flags: AnalysisFlags): Study {
  const { colourBy, permutations, seed } = flags;
  if (colourBy !== undefined && !study.classifiers.includes(colourBy)) {
    const known = listed(study.classifiers, 12) || 'none; add them with --classifiers';
    throw new InputError(
      `There is no classifier “${colourBy}” to colour by. The study has ${known}.`,
    );
  }
  return [
    updateSettings('shapes', given({ colourBy })),
    updateSettings('statistics', given({ permutations, seed })),
  ].reduce((edited, edit) => edit(edited), study);
}

/**
 * Opens a study, joins the tables that the flags name, and gives it the settings that they ask for.
 * `subset` names what `--only` and `--except` leave.
 */
export async function studyFromFlags(
  path: string,
  flags: AnalysisFlags,
): Promise<PreparedStudy & { subset: string | null }> {
  const opened = await applyStudyFlags(await openStudy(path, importOptionsOf(flags)), flags);
  const { warnings } = opened;
  const { study, subset } = withSubsetFlags(withSettings(opened.study, flags), flags);
  const { scheme } = study;

  const { sliders, surface } = pointLayout(scheme);
  if (flags.slide && flags.slide !== 'none' && sliders.length + surface.length === 0) {
    warnings.push(
      'Nothing slides: name the semilandmarks with --sliders, --surface or --semilandmarks.',
    );
  }
  const source = fourierSource(study);
  if (!source && (flags.harmonics ?? flags.fourierAlign) !== undefined)
    throw new InputError(
      '--harmonics and --fourier-align need --fourier, to say what the outline is.',
    );
  if (
    !source &&
    !flags.semilandmarks &&
    scheme.curves.length > 0 &&
    scheme.curves.every((each) => each.semilandmarks === 0)
  ) {
    warnings.push(
      'The traced curves are not analysed. Take semilandmarks from them with --semilandmarks N.',
    );
  }
  const prepared = withAnalyses(study, flags, subset);
  return { study: prepared.study, subset, warnings: [...warnings, ...prepared.warnings] };
}
