import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';

import { InputError } from '../../common/InputError';
import { applyPatch, EMPTY_STUDY, type Patch } from '../../study/patches/patch';
import { patchSchema } from '../../study/patches/patchSchema';
import { FORMAT_VERSION } from '../../study/project/projectFile';
import { analysesInVersion1 } from '../../study/project/version1';
import type { Study } from '../../study/schema';
import { isRunning } from '../disk/drafts';
import type { ProjectFile } from './readProject';
import {
  END_OF_EDIT,
  HEARTBEAT_MS,
  RECOVERY_SUFFIX,
  type RecoveryHeader,
  recoveryHeader,
} from './recoveryFormat';

/** Unsaved work left behind by a crash. */
export interface Recoverable {
  path: string;
  name: string;
  projectPath: string | null;
  /** Milliseconds since 1970. */
  time: number;
}

/** Not Node's readline, whose newer versions also break at U+2028, which JSON leaves in text. */
async function* linesOf(path: string): AsyncGenerator<string> {
  let unfinished = '';
  for await (const chunk of createReadStream(path, 'utf8')) {
    const [first, ...others] = String(chunk).split('\n');
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
  yield unfinished;
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

async function describe(path: string): Promise<Recoverable[]> {
  const time = (await stat(path)).mtimeMs;
  for await (const line of linesOf(path)) {
    const header = recoveryHeader.safeParse(parseJson(line)).data;
    if (!header || header.formatVersion > FORMAT_VERSION) break;
    // Process numbers are reused, so a live one counts only while the file is being touched.
    const fresh = Date.now() - time < 3 * HEARTBEAT_MS;
    if (fresh && header.processId !== process.pid && isRunning(header.processId)) break;
    return [{ path, name: header.name, projectPath: header.project?.path ?? null, time }];
  }
  return [];
}

/** The recovery files that no other running copy is writing, newest first. */
export async function listRecoverable(folder: string): Promise<Recoverable[]> {
  const names = await readdir(folder).catch(() => []);
  const found = await Promise.all(
    names
      .filter((name) => name.endsWith(RECOVERY_SUFFIX))
      .map((name) => describe(join(folder, name)).catch(() => [])),
  );
  return found.flat().sort((a, b) => b.time - a.time);
}

function readPatch(line: string, formatVersion: number): Patch | undefined {
  const json = parseJson(line);
  const patch = patchSchema.safeParse(json).data;
  const analyses = formatVersion === 1 && analysesInVersion1.safeParse(json).data;
  return patch && analyses ? { ...patch, analyses } : patch;
}

/** The study as of the last edit that was written whole. */
export async function readRecovery(
  path: string,
): Promise<{ study: Study; file: ProjectFile | null }> {
  let header: RecoveryHeader | undefined;
  let whole: Study | undefined;
  let study = EMPTY_STUDY;
  for await (const line of linesOf(path)) {
    if (!header) header = recoveryHeader.parse(parseJson(line));
    else if (line === END_OF_EDIT) whole = study;
    else {
      const patch = readPatch(line, header.formatVersion);
      if (!patch) break;
      study = applyPatch(study, patch);
    }
  }
  if (!whole) throw new InputError(`The recovery file ${path} is damaged.`);
  return { study: whole, file: header?.project ?? null };
}
