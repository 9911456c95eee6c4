import { selection } from '../state/selection.svelte';

/** Set until Digitise has taken up that tool. */
export const request = $state({ scale: false, outline: false });

export interface OpenInDigitiseOptions {
  landmark?: number;
  /** Opens the Scale tool. */
  scale?: boolean;
}

/** Opens a specimen in Digitise, ready for the work that it needs. */
export function openInDigitise(
  key: string,
  { landmark, scale = false }: OpenInDigitiseOptions,
): void {
  request.scale = scale;
  selection.show(key, landmark);
}
