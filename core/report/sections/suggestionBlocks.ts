import { InputError } from '../../common/InputError';
import { accuracySummary, accuracyTable, LEAN_TO_THE_MEAN } from '../../common/suggestionAccuracy';
import { counted, listed } from '../../common/words';
import { superimpose } from '../../shape/superimpose';
import { landmarkLabel } from '../../study/landmarks';
import { isAccepted, type Provenance, provenanceOf } from '../../study/provenance';
import type { Scheme, Specimen } from '../../study/schema';
import type { Block, ReportInput } from '../ReportSection';

const ORIGINS: Record<Provenance, string> = {
  placed: 'placed or corrected by hand',
  accepted: 'accepted unchanged',
  doubtful: 'accepted unchanged though doubtful',
  checked: 'accepted and later confirmed',
  unrecorded: 'of unrecorded origin',
};

function origins(specimens: readonly Specimen[], scheme: Scheme): string {
  const all = specimens.flatMap((specimen) =>
    provenanceOf(specimen).filter((each, i) => each && scheme.landmarks.at(i)?.included),
  );
  const counts = Object.entries(ORIGINS).flatMap(([provenance, words]) => {
    const count = all.filter((each) => each === provenance).length;
    return count > 0 ? `${counted(count, 'was', 'were')} ${words}` : [];
  });
  return `Of all ${counted(all.length, 'landmark')}, ${listed(counts)}.`;
}

async function measuredAccuracy({ study, media, onProgress }: ReportInput): Promise<Block[]> {
  try {
    const accuracy = await media.suggestionAccuracy(study, onProgress);
    const labels = study.scheme.landmarks.map((_, i) => landmarkLabel(study.scheme, i));
    return [{ text: accuracySummary(accuracy) }, { table: accuracyTable(accuracy, labels) }];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ text: `Their accuracy could not be measured. ${error.message}` }];
  }
}

/** Which points were suggested, and how good suggestions are in this study. */
export async function suggestionBlocks(input: ReportInput): Promise<Block[]> {
  const { specimens } = superimpose(input.study, { upTo: 'aligned' });
  const ids = specimens.filter((each) => each.acceptedSuggestions).map(({ id }) => id);
  if (ids.length === 0) return [];
  const which = `In ${ids.length} of the ${counted(specimens.length, 'specimen')} analysed, some or all landmarks were placed by accepting automatic suggestions: ${listed(ids, 40)}.`;
  const blocks = [{ text: which }, { text: origins(specimens, input.study.scheme) }];
  if (!specimens.some((each) => provenanceOf(each).some(isAccepted))) return blocks;
  return [...blocks, ...(await measuredAccuracy(input)), { text: LEAN_TO_THE_MEAN }];
}
