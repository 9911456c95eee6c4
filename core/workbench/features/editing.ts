import { setImmediate as yieldToEvents } from 'node:timers/promises';

import * as z from 'zod';

import { pack, type PackedPatch, unpack } from '../../study/patches/packedPatch';
import {
  applyPatch,
  diffStudies,
  EMPTY_STUDY,
  paginate,
  type Patch,
} from '../../study/patches/patch';
import { patchSchema } from '../../study/patches/patchSchema';
import { method, type WorkbenchState } from '../operation';
import { mediaPaths } from '../project/mediaPaths';
import type { DocumentStatus } from '../project/OpenDocument';

const known = z.object({ id: z.string(), revision: z.int() });

const packedPages = z.array(
  z.object({ text: z.string(), coordinates: z.instanceof(Float64Array) }),
);

export interface Changes {
  status: DocumentStatus;
  /** Whether the patch applies to an empty study, instead of the study that the window holds. */
  fromScratch: boolean;
  patch: PackedPatch;
  pageCount: number;
}

/** The page may move paths between specimens, but may add only those that the user chose. */
function checkNewPaths({ document, access }: WorkbenchState, { specimens = [] }: Patch): void {
  const named = specimens.flatMap(({ image, mesh }) => [image ?? [], mesh ?? []].flat());
  if (named.length === 0) return;
  const present = mediaPaths(document.study);
  for (const path of named) if (!present.has(path)) access.readable(path);
}

/** The patch that was cut into these pages. Other calls are answered while they are validated. */
async function joinPages(packed: PackedPatch[]): Promise<Patch> {
  const pages: Patch[] = [];
  for (const page of packed) {
    pages.push(patchSchema.parse(unpack(page)));
    await yieldToEvents();
  }

  return { ...pages.at(-1), specimens: pages.flatMap(({ specimens = [] }) => specimens) };
}

export const editing = {
  /** One page of what has changed since the revision that the page knows; `null` when closed. */
  changes: method(
    z.object({ since: known.nullable(), page: z.int().nonnegative().default(0) }),
    ({ since, page }, { workbench: { opened } }): Changes | null => {
      if (!opened) return null;
      const base = since?.id === opened.id ? opened.studyAt(since.revision) : undefined;
      const pages = paginate(diffStudies(base ?? EMPTY_STUDY, opened.study));
      const patch = pack(pages.at(page) ?? {});
      return { status: opened.status, fromScratch: !base, patch, pageCount: pages.length };
    },
  ),

  /** Applies an edit, unless the study has moved on since the page made it. */
  edit: method(
    z.object({
      base: known,
      patch: z.union([patchSchema, packedPages]),
      label: z.string(),
      merge: z.string().optional(),
    }),
    async ({ base, patch: sent, label, merge }, { workbench }): Promise<boolean> => {
      const patch = Array.isArray(sent) ? await joinPages(sent) : sent;
      const { document } = workbench;
      if (base.id !== document.id || base.revision !== document.status.revision) return false;
      checkNewPaths(workbench, patch);
      document.commit(applyPatch(document.study, patch), label, merge);
      return true;
    },
  ),

  undo: method(z.void(), (_, { workbench }) => workbench.document.undo()),
  redo: method(z.void(), (_, { workbench }) => workbench.document.redo()),

  progress: method(z.string(), (id, { workbench }) => workbench.calls.get(id)?.progress ?? null),
  cancel: method(z.string(), (id, { workbench }) => workbench.calls.get(id)?.abort.abort()),
};
