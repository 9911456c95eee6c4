/** Resolves in a new task. The delay puts it behind timers that are already due; none would not. */
export function giveWay(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1));
}
