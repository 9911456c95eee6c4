import type { ReportSection } from '../ReportSection';
import { dataSection } from './dataSection';
import { deformationsSection } from './deformationsSection';
import { meshSection } from './meshSection';
import { photographSection } from './photographSection';
import { shapeSections } from './shapeSections';
import { statisticsSections } from './statisticsSections';
import { warpsSection } from './warpsSection';

/** The sections by topic, each of which has a paragraph of the methods. */
export const TOPICS: readonly (readonly ReportSection[])[] = [
  [dataSection, ...shapeSections],
  [deformationsSection, warpsSection, photographSection, meshSection],
  statisticsSections,
];

/** In the order of the report. */
export const SECTIONS: readonly ReportSection[] = TOPICS.flat();
