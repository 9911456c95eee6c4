import { similarLevels, similarLevelsWarning } from '../../study/classifiers';
import { type Edit, updateSettings } from '../../study/edits/edit';
import type { LoadedStudy } from '../../workbench/importing/loadStudy';
import { withFindingsMended, withSpecimensMended } from './applyRemedyFlags';
import { withScheme } from './applySchemeFlags';
import { withClassifiersEdited, withTables } from './applyTableFlags';
import type { StudyFlags } from './studyFlags';

/** The fields that were given. */
export function given<Fields extends object>(fields: Fields): Partial<Fields> {
  const kept: Partial<Fields> = {};
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return kept;
}

function superimpositionOf(flags: StudyFlags): Edit {
  const { slide, slideRounds, missing, averageBy, sizeCorrectedWithin = null } = flags;
  const { fourier, harmonics, fourierAlign } = flags;
  const sizeCorrected = sizeCorrectedWithin ? true : flags.sizeCorrected;
  return updateSettings('superimposition', {
    ...given({ slide, slideRounds, missing, averageBy }),
    ...given({ fourier, harmonics, fourierAlign }),
    ...(sizeCorrected !== undefined && { sizeCorrected, sizeCorrectedWithin }),
  });
}

/** Joins the tables that the flags name, mends the study, and sets its superimposition. */
export async function applyStudyFlags(
  opened: LoadedStudy,
  flags: StudyFlags,
): Promise<LoadedStudy> {
  const warnings = [...opened.warnings];
  const joined = await withTables(opened.study, flags, warnings);
  const mended = withSpecimensMended(withClassifiersEdited(joined, flags), flags, warnings);
  const included = mended.specimens.filter((specimen) => specimen.included);
  warnings.push(...similarLevels(included, mended.classifiers).map(similarLevelsWarning));
  const checked = withFindingsMended(withScheme(mended, flags), flags, warnings);
  return { study: superimpositionOf(flags)(checked), warnings };
}
