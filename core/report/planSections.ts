import { readyAnalyses } from '../analyses/savedAnalysis';
import { titleWithin } from '../common/words';
import { fourierSource } from '../study/outlines';
import type { Study } from '../study/schema';
import type { PlannedSection, ReportSection } from './ReportSection';
import { analysisSection } from './sections/analysisSection';
import { dataSection } from './sections/dataSection';
import { deformationsSection } from './sections/deformationsSection';
import { meshSection } from './sections/meshSection';
import { outlineDataSection, outlinesSection } from './sections/outlineSections';
import { photographSection } from './sections/photographSection';
import { pcaSection, shapeSections } from './sections/shapeSections';
import { warpsSection } from './sections/warpsSection';

const DEFORMATION_SECTIONS = [deformationsSection, warpsSection, photographSection, meshSection];

/** The subset that the Data section and the methods describe: the one that all results share. */
export function commonSubset(study: Study): string | null {
  const { subset } = study.settings.shapes;
  return readyAnalyses(study).every((each) => each.subset === subset) ? subset : null;
}

/** The sections that this study has anything for, in order, omitted ones too. */
export function planSections(study: Study): PlannedSection[] {
  const shown = study.settings.shapes.subset;
  const outlined = fourierSource(study) !== null;
  const plan = (
    topic: PlannedSection['topic'],
    subset: string | null,
    sections: ReportSection[],
  ): PlannedSection[] =>
    sections
      .filter(({ applies }) => applies?.(study) ?? true)
      .map((section) => ({ ...section, topic, subset, title: titleWithin(section.title, subset) }));
  return [
    ...plan('shapes', commonSubset(study), [outlined ? outlineDataSection : dataSection]),
    ...plan('shapes', shown, outlined ? [outlinesSection, pcaSection] : shapeSections),
    ...plan('deformations', shown, outlined ? [] : DEFORMATION_SECTIONS),
    ...readyAnalyses(study).flatMap((analysis) =>
      plan('analyses', analysis.subset, [analysisSection(study, analysis)]),
    ),
  ];
}
