import { InputError } from '../common/InputError';
import { listed } from '../common/words';
import { pointLayout } from '../shape/pointLayout';
import { mirrorOneSide } from '../stats/symmetry/mirrorOneSide';
import { updateSettings } from '../study/edits/edit';
import type { Study } from '../study/schema';
import type { StatisticsSettings } from '../study/settings/statistics';
import { openStudy } from '../workbench/project/openStudy';
import type { AnalysisFlags } from './analysisFlags';
import { applyStudyFlags, given } from './applyStudyFlags';
import { importOptionsOf } from './importFlags';

function statisticsOf(
  flags: AnalysisFlags,
  saved: StatisticsSettings,
): Partial<StatisticsSettings> {
  const { permutations, seed, model, regression, groups, changes, cva, pls, plsCovariates } = flags;
  const { individual = null, side = null, replicates, relativeWarps: alpha } = flags;
  return given({
    permutations,
    seed,
    model,
    regression: regression
      ? { predictor: regression, groups: flags.regressionGroups ?? null }
      : undefined,
    groups: groups && { by: groups, covariates: flags.adjustFor ?? [] },
    changes: changes
      ? { across: changes, within: flags.within ?? null, from: null, to: null }
      : undefined,
    cva: cva && { ...saved.cva, by: cva, components: flags.cvaComponents ?? null },
    pls:
      pls || plsCovariates
        ? {
            first: pls ?? '',
            second: flags.plsWith ?? '',
            covariates: plsCovariates ?? [],
            jointFit: flags.plsJointFit ?? false,
          }
        : undefined,
    symmetry: individual || flags.objectSymmetry ? { enabled: true, individual, side } : undefined,
    repeatability: replicates && { by: replicates },
    relativeWarps:
      alpha === undefined
        ? undefined
        : { ...saved.relativeWarps, enabled: true, alpha, uniform: !flags.withoutUniform },
  });
}

function withSettings(study: Study, flags: AnalysisFlags): Study {
  const { colourBy } = flags;
  if (colourBy !== undefined && !study.classifiers.includes(colourBy)) {
    const known = listed(study.classifiers, 12) || 'none; add them with --classifiers';
    throw new InputError(
      `There is no classifier “${colourBy}” to colour by. The study has ${known}.`,
    );
  }
  return [
    updateSettings('shapes', given({ colourBy })),
    updateSettings('statistics', statisticsOf(flags, study.settings.statistics)),
  ].reduce((edited, edit) => edit(edited), study);
}

/** Opens a study, joins the tables that the flags name, and gives it the settings that they ask for. */
export async function studyFromFlags(
  path: string,
  flags: AnalysisFlags,
): Promise<{ study: Study; warnings: string[] }> {
  const opened = await applyStudyFlags(await openStudy(path, importOptionsOf(flags)), flags);
  const { warnings } = opened;
  let study = withSettings(opened.study, flags);
  const { scheme } = study;

  const { sliders, surface } = pointLayout(scheme);
  if (flags.slide && flags.slide !== 'none' && sliders.length + surface.length === 0) {
    warnings.push(
      'Nothing slides: name the semilandmarks with --sliders, --surface or --semilandmarks.',
    );
  }
  if (
    !flags.semilandmarks &&
    scheme.curves.length > 0 &&
    scheme.curves.every((each) => each.semilandmarks === 0)
  ) {
    warnings.push(
      'The traced curves are not analysed. Take semilandmarks from them with --semilandmarks N.',
    );
  }
  if (flags.individual && !flags.side && scheme.pairs.length === 0) {
    throw new InputError(
      '--individual needs --side COLUMN for matching symmetry, or --pairs FILE for object symmetry.',
    );
  }
  if (flags.side) {
    // Every result is spoilt by a mean of mirror images, not only the symmetry.
    const turned = mirrorOneSide(study, flags.side);
    study = turned.study;
    if (turned.side !== null)
      warnings.push(`The sides are mirror images, so “${turned.side}” was mirrored.`);
  }
  return { study, warnings };
}
