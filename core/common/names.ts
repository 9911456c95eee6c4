/**
 * One spelling for text that looks the same. macOS writes the "é" of a file name as "e" and an
 * accent, while keyboards and spreadsheets write one character.
 */
export function composed(text: string): string {
  return text.normalize('NFC');
}

/**
 * One spelling for names that differ only in case, blanks, underscores or how accents are stored.
 * A gap between digits stays, since it tells "1_12" from "11_2".
 */
export function folded(text: string): string {
  return composed(text)
    .toLowerCase()
    .replace(/[\s_\u200b\ufeff]+/g, '_')
    .replace(/(?<!\d)_|_(?!\d)/g, '');
}

/** The items with this name or, where there are none, with one that folds to the same. */
export function itemsNamed<T>(items: readonly T[], name: string, nameOf: (item: T) => string): T[] {
  for (const spell of [composed, folded]) {
    const wanted = spell(name);
    const found = items.filter((item) => spell(nameOf(item)) === wanted);
    if (found.length > 0) return found;
  }
  return [];
}

/** The names that are spelt in several ways, each with its spellings, the commonest first. */
export function variantSpellings(names: Iterable<string>): string[][] {
  const tally = new Map<string, number>();
  for (const name of names) tally.set(name, (tally.get(name) ?? 0) + 1);
  const groups = new Map<string, string[]>();
  for (const [name] of [...tally].sort((a, b) => b[1] - a[1])) {
    const key = folded(name);
    if (key !== '' && !groups.get(key)?.push(name)) groups.set(key, [name]);
  }
  return [...groups.values()].filter(({ length }) => length > 1);
}
