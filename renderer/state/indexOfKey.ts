/**
 * Where the item with this key is, or −1. Reactive state given as `key` is read once, where a
 * callback would read it for each of thousands of items.
 */
export function indexOfKey(items: readonly { key: string }[], key?: string | null): number {
  return items.findIndex((item) => item.key === key);
}
