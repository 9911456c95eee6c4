import { formatNumber } from '../../core/common/words';
import type { FaultKind } from '../../core/shape/checks/SuspectedFault';
import type { Remedy } from '../../core/study/edits/applyRemedy';

export const KIND_NAMES: Record<FaultKind, string> = {
  count: 'Landmark count',
  mirrored: 'Mirrored',
  swap: 'Swapped',
  stray: 'Stray point',
  doubtful: 'Accepted in doubt',
  outlier: 'Far from the mean',
  'off-image': 'Off the image',
  duplicate: 'Duplicate',
  'missing-scale': 'No scale',
  'odd-scale': 'Odd scale',
};

/** An id that is only a number would be taken for a landmark's. */
export function titled(name: string): string {
  return /^\d+$/.test(name) ? `Specimen ${name}` : name;
}

/** The remedy's button, and its name in the history. */
export function remedyLabel(remedy: Remedy): string {
  switch (remedy.kind) {
    case 'swap':
      return `Swap landmarks ${remedy.landmarks[0] + 1} and ${remedy.landmarks[1] + 1}`;
    case 'confirm':
      return remedy.landmarks.length === 1 ? 'It is right' : 'They are right';
    case 'mirror':
      return 'Mirror it';
    case 'mark-missing':
      return `Mark landmark ${remedy.landmark + 1} as missing`;
    case 'exclude-landmark':
      return `Exclude landmark ${remedy.landmark + 1} from all`;
    case 'exclude-specimen':
      return 'Exclude the specimen';
    case 'set-scale':
      return `Use the usual scale, ${formatNumber(remedy.scale)}`;
  }
}

/** What many findings of one kind have in common. */
export const KIND_SUMMARIES: Record<FaultKind, string> = {
  count: 'Each has another number of landmarks than the scheme.',
  mirrored: 'Each fits the others better as its mirror image.',
  swap: 'In each, two landmarks lie where the other is expected.',
  stray: 'In each, a landmark lies far from where the others put it.',
  doubtful: 'In each, doubtful suggestions were accepted unchanged.',
  outlier: 'Each is unusually far from the mean, and no single landmark explains it.',
  'off-image': 'Each has landmarks outside its photograph.',
  duplicate: 'Each repeats an earlier specimen. Excluding them keeps the first of every set.',
  'missing-scale': 'They have no scale while others have one, so sizes cannot be compared.',
  'odd-scale': 'Each has another unit than most, or an unlikely size.',
};
