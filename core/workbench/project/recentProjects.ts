import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

import * as z from 'zod';

import { writeOutput } from '../disk/writeOutput';

const MOST_RECENT = 8;
const FILE_NAME = 'recent-projects.json';

/** Newest first. The list is a convenience, so trouble with it is never an error. */
export async function recentProjects(dataFolder: string): Promise<string[]> {
  try {
    return z
      .array(z.string())
      .parse(JSON.parse(await readFile(join(dataFolder, FILE_NAME), 'utf8')));
  } catch {
    return [];
  }
}

export async function rememberProject(dataFolder: string, path: string): Promise<void> {
  const paths = [...new Set([path, ...(await recentProjects(dataFolder))])].slice(0, MOST_RECENT);
  await mkdir(dataFolder, { recursive: true })
    .then(() => writeOutput(join(dataFolder, FILE_NAME), JSON.stringify(paths)))
    .catch(() => undefined);
}
