import { getContext, hasContext, setContext } from 'svelte';

const KEY = Symbol('subset in view');

/** Tells the figures and tables inside this component which subset they show. */
export function setSubsetInView(name: () => string | null): void {
  setContext(KEY, name);
}

/** The name of the subset that this component's figures show, or `null` for all specimens. */
export function subsetInView(): () => string | null {
  return hasContext(KEY) ? getContext(KEY) : () => null;
}
