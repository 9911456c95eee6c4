import { parse, stringify } from 'devalue';

import type { DesktopBridge } from '../../core/common/DesktopBridge';
import { InputError } from '../../core/common/InputError';
import { type Outcome, unwrap } from '../../core/common/outcome';
import type { Api, ApiArgs, ApiName, ApiResult } from '../../core/workbench/Api';
import { noteError } from './recentErrors';

declare global {
  interface Window {
    desktop?: DesktopBridge;
  }
}

const PROGRESS_INTERVAL_MS = 200;

/** Present in the desktop application, absent in a browser. */
export const desktop: DesktopBridge | undefined = window.desktop;

async function overHttp(message: unknown): Promise<Outcome> {
  const response = await fetch('call', { method: 'POST', body: stringify(message) }).catch(() => {
    throw new InputError(
      'Morphoplate has stopped. Start it again: it will offer your unsaved work.',
    );
  });
  if (!response.ok) throw new InputError(await response.text());
  return parse(await response.text());
}

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

/** Calls the workbench. The arguments must be plain data: use `$state.snapshot` on state. */
export async function call<Name extends ApiName>(
  name: Name,
  args: ApiArgs<Name>,
  { signal, onProgress }: CallOptions = {},
): Promise<ApiResult<Name>> {
  const id = crypto.randomUUID();
  let running = true;
  const cancel = (): void => void api.cancel(id).catch(() => undefined);
  const poll = async (): Promise<void> => {
    const share = await api.progress(id).catch(() => null);
    if (running && share !== null) onProgress?.(share);
  };
  const polling = onProgress && setInterval(() => void poll(), PROGRESS_INTERVAL_MS);
  signal?.addEventListener('abort', cancel);
  try {
    return unwrap(await (desktop?.call ?? overHttp)({ id, name, args })) as ApiResult<Name>;
  } catch (error) {
    noteError(error, name);
    throw error;
  } finally {
    running = false;
    clearInterval(polling);
    signal?.removeEventListener('abort', cancel);
  }
}

/** `api.name(args)`, for calls that need neither progress nor cancelling. */
export const api = new Proxy({} as Api, {
  get: (_, name: ApiName) => (args: never) => call(name, args),
});

/** The address of a photograph that the study names, in its stored orientation. */
export function imageUrl(path: string, maxSide?: number): string {
  return `image?${new URLSearchParams({ path, ...(maxSide ? { maxSide: String(maxSide) } : {}) })}`;
}
