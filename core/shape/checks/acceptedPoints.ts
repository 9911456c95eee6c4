import { formatPercent, listed, naturalOrder } from '../../common/words';
import { classifierValue } from '../../study/classifiers';
import { landmarkLabel } from '../../study/landmarks';
import { isAccepted, provenanceOf } from '../../study/provenance';
import type { Scheme, Specimen } from '../../study/schema';
import type { SuspectedFault } from './SuspectedFault';

/** A smaller group's share says little, and a classifier with more values is no grouping. */
const FEWEST_IN_GROUP = 3;
const MOST_GROUPS = 30;
/** The gap between two groups' shares of accepted points that is worth a warning. */
const UNEVEN = 1 / 3;

/** Doubtful suggestions that were accepted, and neither moved nor confirmed since. */
export function findDoubtful(specimens: readonly Specimen[], scheme: Scheme): SuspectedFault[] {
  return specimens.flatMap((specimen): SuspectedFault[] => {
    if (!specimen.acceptedSuggestions) return [];
    const landmarks = provenanceOf(specimen).flatMap((provenance, i) =>
      provenance === 'doubtful' && scheme.landmarks.at(i)?.included ? i : [],
    );
    if (landmarks.length === 0) return [];
    const names = listed(
      landmarks.map((i) => landmarkLabel(scheme, i)),
      8,
    );
    const message =
      landmarks.length === 1
        ? `Landmark ${names} was a doubtful suggestion, accepted unchanged.`
        : `Landmarks ${names} were doubtful suggestions, accepted unchanged.`;
    return [
      {
        kind: 'doubtful',
        key: specimen.key,
        message,
        landmarks,
        remedies: [{ kind: 'confirm', landmarks }, { kind: 'exclude-specimen' }],
      },
    ];
  });
}

/** A warning for each classifier whose groups differ much in their share of accepted points. */
export function unevenAcceptance(specimens: readonly Specimen[], scheme: Scheme): string[] {
  if (!specimens.some(({ acceptedSuggestions }) => acceptedSuggestions)) return [];
  const shares = specimens.map((specimen) => {
    const used = provenanceOf(specimen).filter(
      (each, i) => each && scheme.landmarks.at(i)?.included,
    );
    return used.filter(isAccepted).length / (used.length || 1);
  });
  const classifiers = new Set(specimens.flatMap((each) => Object.keys(each.classifiers)));
  return [...classifiers].sort(naturalOrder).flatMap((classifier) => {
    const members = new Map<string, number[]>();
    specimens.forEach((specimen, i) => {
      const level = classifierValue(specimen, classifier);
      if (level !== '' && !members.has(level)) members.set(level, []);
      members.get(level)?.push(shares[i]);
    });
    const groups = [...members]
      .filter(([, own]) => own.length >= FEWEST_IN_GROUP)
      .map(([level, own]) => ({ level, share: own.reduce((a, b) => a + b) / own.length }))
      .sort((a, b) => b.share - a.share);
    if (groups.length < 2 || members.size > MOST_GROUPS) return [];
    const [most, least] = [groups[0], groups[groups.length - 1]];
    if (most.share - least.share < UNEVEN) return [];
    return (
      `Accepted suggestions are uneven across ${classifier}: ${formatPercent(most.share, 0)} of the points in ` +
      `“${most.level}”, but ${formatPercent(least.share, 0)} in “${least.level}”. A difference between these groups may ` +
      'partly be one between suggested and placed points. Place some specimens of each by hand.'
    );
  });
}
