import { counted } from '../../core/common/words';
import { request } from '../digitise/openInDigitise.svelte';
import type { Command } from '../state/Command';
import { ask } from '../state/dialogs.svelte';
import { perform } from '../state/perform.svelte';
import { selection } from '../state/selection.svelte';
import { session } from '../state/session.svelte';
import { toast } from '../state/toasts.svelte';

/** Opens a specimen in Digitise, with the Outline tool. */
export function openOutline(key: string): void {
  request.outline = true;
  selection.show(key);
}

export async function outlineAll(): Promise<void> {
  const done = await perform('outlineAll', undefined, {
    doing: 'Outlining the photographs',
    failed: 'Could not outline the photographs',
  });
  if (!done) return;
  const { outlined, warnings } = done.value;
  const title = `Outlined ${counted(outlined.length, 'photograph')}`;
  // The warnings name specimens.
  if (warnings.length === 0 || selection.blindSeed !== null) toast(title);
  else await ask(title, warnings, ['OK']);
  const doubtful = session.specimens.find((each) => each.included && each.foundOutline?.doubt);
  const key = doubtful?.key ?? outlined.at(0);
  if (key !== undefined) openOutline(key);
}

export const outlineCommand: Command = {
  id: 'outline-all',
  menu: 'Study',
  group: 'scheme',
  label: 'Outline all photographs',
  run: outlineAll,
};
