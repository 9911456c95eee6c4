import { sort } from 'd3';

import { composed } from '../../core/common/names';
import { seededRandom } from '../../core/common/random';
import type { Specimen } from '../../core/study/schema';
import { indexOfKey } from './indexOfKey';
import { session } from './session.svelte';

export const VIEWS = [
  'Digitise',
  'Check',
  'Shapes',
  'Deform',
  'Warps',
  'Statistics',
  'Report',
] as const;
export type ViewName = (typeof VIEWS)[number];

const idOf = ({ id }: Specimen): string => id || '(no id)';

function matches({ id, classifiers }: Specimen, words: string[]): boolean {
  const text = composed([id, ...Object.values(classifiers)].join('\n')).toLowerCase();
  return words.every((word) => text.includes(word));
}

/** A random number for each specimen that stays the same whichever others come and go. */
function lotsOf(seed: number): (specimen: Specimen) => number {
  const mix = (hash: number, letter: string): number =>
    Math.floor(2 ** 31 * seededRandom(hash ^ letter.charCodeAt(0))());
  return ({ key }) => [...key].reduce(mix, seed);
}

/** Where the user is: the view, the specimen and the order of the list. None of it is saved. */
class Selection {
  view: ViewName = $state('Digitise');
  key: string | null = $state(null);
  /** The landmark to attend to in Digitise, when another view sends the user there. */
  landmark: number | null = $state(null);
  search = $state('');
  /** While set, specimens come in this seed's random order, with names and groups hidden. */
  blindSeed: number | null = $state(null);

  /** The specimens as the list shows them. */
  readonly listed: readonly Specimen[] = $derived.by(() => {
    if (this.blindSeed !== null) return sort(session.specimens, lotsOf(this.blindSeed));
    const words = composed(this.search).toLowerCase().split(/\s+/).filter(Boolean);
    return words.length > 0
      ? session.specimens.filter((each) => matches(each, words))
      : session.specimens;
  });

  /** The selected specimen, or else the first listed. */
  readonly specimen: Specimen | undefined = $derived(
    session.specimens[indexOfKey(session.specimens, this.key)] ?? this.listed.at(0),
  );

  /** Its place in the list, or −1 when the search hides it. */
  readonly index: number = $derived(indexOfKey(this.listed, this.specimen?.key));

  /** What to call each specimen on screen, by its key. */
  readonly names: ReadonlyMap<string, string> = $derived(
    new Map(
      this.blindSeed === null
        ? session.specimens.map((specimen) => [specimen.key, idOf(specimen)])
        : this.listed.map(({ key }, i) => [key, `Specimen ${i + 1}`]),
    ),
  );

  nameOf(specimen: Specimen): string {
    return this.blindSeed === null ? idOf(specimen) : (this.names.get(specimen.key) ?? '');
  }

  /** Moves through the list, stopping at its ends. */
  step(by: number): void {
    const next = this.listed[Math.max(0, Math.min(this.listed.length - 1, this.index + by))];
    if (next) this.key = next.key;
  }

  /** Opens a specimen in Digitise. */
  show(key: string, landmark: number | null = null): void {
    Object.assign(this, { key, landmark, view: 'Digitise' });
  }

  /** Starts a newly opened study where its next piece of work is. */
  reset(): void {
    const { specimens } = session;
    const measured = specimens.some(({ landmarks }) => landmarks.some(Array.isArray));
    const pictured = specimens.some(
      ({ image, mesh }) => mesh !== null || /^([a-z]:)?[\\/]/i.test(image ?? ''),
    );
    const view = measured && !pictured && specimens.length > 2 ? 'Shapes' : 'Digitise';
    Object.assign(this, { view, key: null, landmark: null, search: '', blindSeed: null });
  }
}

export const selection = new Selection();
