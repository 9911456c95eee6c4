/**
 * One spelling for text that looks the same. macOS writes the "é" of a file name as "e" and an
 * accent, while keyboards and spreadsheets write one character.
 */
export function composed(text: string): string {
  return text.normalize('NFC');
}

/** The same for names that differ only in case, in blanks or in how accents are stored. */
export function folded(text: string): string {
  return composed(text).replace(/\s+/g, '').toLowerCase();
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
