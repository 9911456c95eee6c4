import { counted } from '../../common/words';
import { withUniqueIds } from '../../study/edits/mendImport';
import type { Study } from '../../study/schema';
import { summaryRows } from '../tables/summaryRows';

const LONGEST_FILE_NAME = 80;

export interface FitIdsOptions {
  unfitForId?: RegExp;
  /** Whether the ids become the names of files, which must be short and differ by more than case. */
  perSpecimen?: boolean;
  /** Whether a row per specimen is written, where a true mean called "mean" is read as a summary. */
  isWide?: boolean;
}

/** The study with ids that are unique and that a format can hold. Says so in `notes`. */
export function withFitIds(study: Study, notes: string[], options: FitIdsOptions): Study {
  const { unfitForId, perSpecimen = false, isWide = false } = options;
  const cleaned = study.specimens.map((specimen, i) => {
    const line = specimen.id
      .replace(/\p{Cc}+/gu, ' ')
      .slice(0, perSpecimen ? LONGEST_FILE_NAME : undefined)
      .trim();
    return {
      ...specimen,
      id: (unfitForId ? line.replace(unfitForId, '_') : line) || `specimen_${i + 1}`,
    };
  });
  for (const row of isWide ? summaryRows(cleaned) : []) cleaned[row].id += '_shape';
  const specimens = withUniqueIds(cleaned, { ignoreCase: perSpecimen });
  const changed = specimens.flatMap(({ id }, i) => (id === study.specimens[i].id ? [] : i));
  if (changed.length > 0) {
    const example = `"${study.specimens[changed[0]].id}" is written as "${specimens[changed[0]].id}"`;
    notes.push(
      `${counted(changed.length, 'id')} had to change, to be unique and fit the format: ${example}.`,
    );
  }
  return { ...study, specimens };
}
