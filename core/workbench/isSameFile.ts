import { realpath } from 'node:fs/promises';

const existing = (path: string): Promise<string | null> => realpath(path).catch(() => null);

/** Whether both paths lead to one file that exists, through whatever links. */
export async function isSameFile(path: string, other: string | null | undefined): Promise<boolean> {
  const target = await existing(path);
  return target !== null && !!other && target === (await existing(other));
}
