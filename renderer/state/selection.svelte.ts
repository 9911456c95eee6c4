import { sort } from 'd3';

import { seededRandom } from '../../core/common/random';
import type { Specimen, Subset } from '../../core/study/schema';
import { membersOf, searchFor, subsetNamed } from '../../core/study/subsets';
import { session } from './session.svelte';

/**
 * Where the item with this key is, or −1. Reactive state given as `key` is read once, where a
 * callback would read it for each of thousands of items.
 */
export function indexOfKey(items: readonly { key: string }[], key?: string | null): number {
  return items.findIndex((item) => item.key === key);
}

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

/** A random number for each specimen that stays the same whichever others come and go. */
function lotsOf(seed: number): (specimen: Specimen) => number {
  const mix = (hash: number, letter: string): number =>
    Math.floor(2 ** 31 * seededRandom(hash ^ letter.charCodeAt(0))());
  return ({ key }) => [...key].reduce(mix, seed);
}

/** Where the user is: the view, the selected specimens and the order of the list. None of it is saved. */
class Selection {
  view: ViewName = $state('Digitise');
  #key: string | null = $state(null);
  /** The keys of the selected specimens while there are several, and where a range starts. */
  #several: { keys: ReadonlySet<string>; anchor: string | null } | null = $state.raw(null);
  /** The landmark to attend to in Digitise, when another view sends the user there. */
  landmark: number | null = $state(null);
  search = $state('');
  /** While set, specimens come in this seed's random order, with names and groups hidden. */
  blindSeed: number | null = $state(null);
  /** While set, these specimens come last, in this order. */
  orderOfWork: readonly string[] | null = $state.raw(null);

  /** The subset chosen above the list. */
  readonly subset: Subset | undefined = $derived(
    subsetNamed(session.study, session.settings.shapes.subset),
  );

  /** The specimens as the list shows them. */
  readonly listed: readonly Specimen[] = $derived.by(() => {
    if (this.blindSeed !== null) return sort(session.specimens, lotsOf(this.blindSeed));
    const members = this.subset ? membersOf(session.specimens, this.subset) : session.specimens;
    const found = this.search.trim() === '' ? members : members.filter(searchFor(this.search));
    if (!this.orderOfWork) return found;
    const turns = new Map(this.orderOfWork.map((key, turn) => [key, turn]));
    return sort(found, ({ key }) => turns.get(key) ?? -1);
  });

  /** The selected specimen, or else the first listed. */
  readonly specimen: Specimen | undefined = $derived(
    session.specimens[indexOfKey(session.specimens, this.key)] ?? this.listed.at(0),
  );

  /** Its place in the list, or −1 when the search or the subset hides it. */
  readonly index: number = $derived(indexOfKey(this.listed, this.specimen?.key));

  /** Every selected specimen: the several that she chose, or else that one. */
  readonly chosen: readonly Specimen[] = $derived.by(() => {
    const keys = this.#several?.keys;
    const several = keys ? session.specimens.filter(({ key }) => keys.has(key)) : [];
    return several.length > 0 || !this.specimen ? several : [this.specimen];
  });

  readonly chosenKeys: ReadonlySet<string> = $derived(new Set(this.chosen.map(({ key }) => key)));

  /** What to call each specimen on screen, by its key. */
  readonly names: ReadonlyMap<string, string> = $derived(
    new Map(
      this.blindSeed === null
        ? session.specimens.map((specimen) => [specimen.key, idOf(specimen)])
        : this.listed.map(({ key }, i) => [key, `Specimen ${i + 1}`]),
    ),
  );

  /** The specimen that the views show. Setting it selects that one alone. */
  get key(): string | null {
    return this.#key;
  }

  set key(key: string | null) {
    this.#key = key;
    this.#several = null;
  }

  /** Selects these specimens. With none, only the one that the views show stays selected. */
  choose(keys: readonly string[]): void {
    const shown = this.specimen?.key ?? null;
    this.key = keys.length === 0 || (shown !== null && keys.includes(shown)) ? shown : keys[0];
    if (keys.length > 1) this.#several = { keys: new Set(keys), anchor: this.key };
  }

  /** Adds a specimen to the selection, or takes it out. */
  toggle(key: string): void {
    const others = [...this.chosenKeys].filter((each) => each !== key);
    const isNew = !this.chosenKeys.has(key);
    if (isNew) this.key = key;
    this.choose(isNew ? [...others, key] : others);
  }

  /** Selects the rows of the list from where the selection began to this one. */
  extendTo(index: number): void {
    const anchor = this.#several?.anchor ?? this.specimen?.key ?? null;
    const from = Math.max(0, indexOfKey(this.listed, anchor));
    const rows = this.listed.slice(Math.min(from, index), Math.max(from, index) + 1);
    this.key = this.listed[index].key;
    this.#several = { keys: new Set(rows.map(({ key }) => key)), anchor };
  }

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
    this.orderOfWork = null;
  }
}

export const selection = new Selection();
