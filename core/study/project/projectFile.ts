import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { type Study, studySchema } from '../schema';
import { inconsistency } from './inconsistency';
import { analysesInVersion1 } from './version1';

export const FORMAT_VERSION = 2;
export const PROJECT_EXTENSION = 'mplate';

const envelope = z.object({ formatVersion: z.int().positive() });

/** The project file in pieces, one specimen to a line so that it reads and compares well. */
export function* projectText({ specimens, ...head }: Study): Generator<string> {
  const opening = JSON.stringify({ formatVersion: FORMAT_VERSION, ...head }, null, 2);
  yield `${opening.slice(0, -'\n}'.length)},\n  "specimens": [`;
  for (const [i, specimen] of specimens.entries()) {
    yield `${i === 0 ? '' : ','}\n    ${JSON.stringify(specimen)}`;
  }
  yield '\n  ]\n}\n';
}

/** "specimens 3, landmarks 2", counted from 1. */
function placeOf({ path }: z.core.$ZodIssue): string {
  const steps = path.map((step) =>
    typeof step === 'number' ? ` ${step + 1}` : `, ${String(step)}`,
  );
  return steps.join('').slice(2);
}

function syntaxProblem(text: string, error: unknown): string {
  if (text.trim() === '') return 'it is empty';
  if (!text.trimEnd().endsWith('}')) return 'it ends too soon';
  const position = /position (\d+)/.exec(String(error))?.[1];
  if (position === undefined) return 'it is not valid JSON';
  return `line ${text.slice(0, Number(position)).split('\n').length} is not valid JSON`;
}

/** Reads a project file's text. Image and mesh paths come back as they were written. */
export function parseProject(text: string, fileName: string): Study {
  const damaged = (why: string): InputError =>
    new InputError(
      `${fileName} is damaged: ${why}. If ${fileName}.bak lies beside it, that is the previous save.`,
    );
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw damaged(syntaxProblem(text, error));
  }
  const version = envelope.safeParse(json).data?.formatVersion;
  if (version === undefined) {
    throw new InputError(`${fileName} is not a Morphoplate project: it has no formatVersion.`);
  }
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `${fileName} was saved by a newer Morphoplate (format ${version}; this one reads up to ` +
        `${FORMAT_VERSION}). Update Morphoplate to open it.`,
    );
  }
  const read = <Value>(schema: z.ZodType<Value>): Value => {
    const parsed = schema.safeParse(json);
    if (parsed.success) return parsed.data;
    const [issue] = parsed.error.issues;
    throw damaged(`at ${placeOf(issue)}: ${issue.message}`);
  };
  const study = read(studySchema);
  if (version === 1) study.analyses = read(analysesInVersion1) ?? [];
  const contradiction = inconsistency(study);
  if (contradiction) throw damaged(contradiction);
  return study;
}

/** Whether the name is that of a project or of its backup. */
export function isProjectPath(path: string): boolean {
  return /\.mplate(\.bak)?$/i.test(path);
}
