import { counted } from '../../core/common/words';
import type { SuspectedFault, FaultKind } from '../../core/shape/checks/SuspectedFault';
import { applyRemedies, type Remedy } from '../../core/study/edits/applyRemedy';
import type { Edit } from '../../core/study/edits/edit';

/** More findings of one kind than this are folded under one card. */
const MOST_UNFOLDED = 5;

export interface FaultGroup {
  kind: FaultKind;
  findings: SuspectedFault[];
  /** How many specimens they concern. */
  specimens: number;
  folded: boolean;
  /** The remedies that every one of them offers, each as one edit. */
  remedies: { label: string; edit: Edit }[];
}

const FOR_ALL: [Remedy['kind'], string][] = [
  ['swap', 'Swap the landmarks in'],
  ['mirror', 'Mirror'],
  ['mark-missing', 'Mark the landmarks as missing in'],
  ['set-scale', 'Use the usual scale for'],
  ['exclude-specimen', 'Exclude'],
];

/** The findings by kind, in the order given. */
export function groupFaults(all: readonly SuspectedFault[]): FaultGroup[] {
  return [...new Set(all.map(({ kind }) => kind))].map((kind) => {
    const findings = all.filter((each) => each.kind === kind);
    const specimens = new Set(findings.map(({ key }) => key)).size;
    const remedies = FOR_ALL.flatMap(([wanted, verb]) => {
      const offered = findings.flatMap(({ key, remedies }) =>
        remedies.filter((remedy) => remedy.kind === wanted).map((remedy) => ({ key, remedy })),
      );
      if (offered.length < findings.length) return [];
      return {
        label: `${verb} these ${counted(specimens, 'specimen')}`,
        edit: applyRemedies(offered),
      };
    });
    return { kind, findings, specimens, folded: findings.length > MOST_UNFOLDED, remedies };
  });
}
