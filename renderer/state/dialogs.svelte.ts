import type { Component } from 'svelte';

import { failureOf } from '../../core/common/outcome';
import Question from '../kit/Question.svelte';
import { noteError } from './recentErrors';

/** What every dialog is given. Closing without a result cancels. */
export interface DialogProps<Result = void> {
  close: (result?: Result) => void;
}

interface OpenDialog {
  component: Component<never>;
  props: object;
}

export const dialogs = new (class {
  open: OpenDialog[] = $state.raw([]);
})();

type ResultOf<Props> = Props extends DialogProps<infer Result> ? Result : never;

/** Shows a component built on `kit/Dialog.svelte`, and resolves when it closes. */
export function openDialog<Props extends DialogProps<never>>(
  component: Component<Props>,
  props: Omit<Props, 'close'>,
): Promise<ResultOf<Props> | undefined> {
  const opener = document.activeElement;
  return new Promise((resolve) => {
    const close = (result?: ResultOf<Props>): void => {
      dialogs.open = dialogs.open.filter((each) => each !== dialog);
      queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
      resolve(result);
    };
    const dialog: OpenDialog = { component, props: { ...props, close } };
    dialogs.open = [...dialogs.open, dialog];
  });
}

/** Resolves with the chosen button's label; the last is the default. Escape gives `undefined`. */
export function ask(
  title: string,
  message: string | string[],
  buttons: string[],
): Promise<string | undefined> {
  return openDialog(Question, { title, paragraphs: [message].flat(), buttons });
}

export async function showError(title: string, error: unknown): Promise<void> {
  const { kind, message } = failureOf(error);
  if (kind === 'cancelled') return;
  noteError(error);
  if (kind === 'fault') console.error(error);
  const apology =
    kind === 'fault'
      ? [
          'This is a fault in Morphoplate. Your study is unchanged. The Help menu has details for a bug report.',
        ]
      : [];
  await ask(title, [message, ...apology], ['OK']);
}
