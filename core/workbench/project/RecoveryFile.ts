import { randomUUID } from 'node:crypto';
import { constants, mkdir, open, rm, utimes } from 'node:fs/promises';
import { join } from 'node:path';

import { messageOf } from '../../common/outcome';
import { diffStudies, EMPTY_STUDY, paginate } from '../../study/patches/patch';
import { FORMAT_VERSION } from '../../study/project/projectFile';
import type { Study } from '../../study/schema';
import { newDraftPath, removeDraft, renameDraft } from '../disk/drafts';
import { explainFileError, whenReleased } from '../disk/fileErrors';
import type { ProjectFile } from './readProject';
import { END_OF_EDIT, HEARTBEAT_MS, RECOVERY_SUFFIX, type RecoveryHeader } from './recoveryFormat';

/** Start afresh once this much has been appended, so that replaying stays quick. */
const MOST_APPENDED_BYTES = 64 * 2 ** 20;

/** Never creates the file: edits without the study before them could not be replayed. */
const APPEND = constants.O_WRONLY | constants.O_APPEND;

interface Unsaved {
  study: Study;
  project: ProjectFile | null;
}

/** Keeps unsaved work on disk: the study once, and then each edit as it is made. */
export class RecoveryFile {
  /** Why the latest work is not on disk, if it is not. */
  problem: string | null = null;
  readonly path: string;
  #wanted: Unsaved | null = null;
  #written: Unsaved | null = null;
  #appendedBytes = 0;
  #queue = Promise.resolve();
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(private readonly folder: string) {
    this.path = join(folder, `${randomUUID()}${RECOVERY_SUFFIX}`);
  }

  /** Brings the file into line with the unsaved work, or removes it given `null`. Never rejects. */
  keep(unsaved: Unsaved | null): Promise<void> {
    this.#wanted = unsaved;
    clearInterval(this.#heartbeat);
    if (unsaved) this.#heartbeat = setInterval(() => this.#beat(), HEARTBEAT_MS).unref();
    this.#queue = this.#queue.then(() => this.#catchUp());
    return this.#queue;
  }

  /** Shows other running copies that the file is in use, and retries after a failure. */
  #beat(): void {
    const retry = (): Promise<void> => {
      this.#written = null;
      return this.keep(this.#wanted);
    };
    void (this.problem ? retry() : utimes(this.path, new Date(), new Date()).catch(retry));
  }

  async #catchUp(): Promise<void> {
    const wanted = this.#wanted;
    const written = this.#written;
    if (wanted && wanted.study === written?.study && wanted.project === written.project) return;
    try {
      if (!wanted) await whenReleased(() => rm(this.path, { force: true }));
      else if (!(await this.#append(written, wanted))) await this.#startAfresh(wanted);
      this.#written = wanted;
      this.problem = null;
    } catch (error) {
      // The file may end in half a line, so nothing more can be appended to it.
      this.#written = null;
      this.problem = wanted && messageOf(explainFileError(error, 'keep a recovery copy'));
    }
  }

  /** Adds what has changed since `written`, if the file is in a state to take it. */
  async #append(written: Unsaved | null, wanted: Unsaved): Promise<boolean> {
    if (written?.project !== wanted.project || this.#appendedBytes > MOST_APPENDED_BYTES)
      return false;
    try {
      this.#appendedBytes += await writeEdit(this.path, APPEND, '', written.study, wanted.study);
      return true;
    } catch {
      return false;
    }
  }

  async #startAfresh({ study, project }: Unsaved): Promise<void> {
    const header: RecoveryHeader = {
      formatVersion: FORMAT_VERSION,
      processId: process.pid,
      name: study.name,
      project,
    };
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    const draft = await newDraftPath(this.folder);
    try {
      await writeEdit(draft, 'w', `${JSON.stringify(header)}\n`, EMPTY_STUDY, study);
      await renameDraft(draft, this.path);
    } finally {
      await removeDraft(draft);
    }
    this.#appendedBytes = 0;
  }
}

async function writeEdit(
  path: string,
  flags: 'w' | typeof APPEND,
  opening: string,
  before: Study,
  after: Study,
): Promise<number> {
  const file = await open(path, flags);
  try {
    let length = 0;
    await file.appendFile(opening);
    for (const page of paginate(diffStudies(before, after))) {
      const line = `${JSON.stringify(page)}\n`;
      await file.appendFile(line);
      length += line.length;
    }
    await file.appendFile(`${END_OF_EDIT}\n`);
    await file.datasync();
    return length;
  } finally {
    await file.close();
  }
}
