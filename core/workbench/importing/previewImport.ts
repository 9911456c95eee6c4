import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import type { Question, Reading, Interpretation } from '../../formats/Reading';
import type { ReadOptions } from '../../formats/ReadOptions';
import { studyOf } from '../../formats/studyOf';
import type { Scheme } from '../../study/schema';
import { summarise } from '../../study/summarise';
import { thingsToFix } from '../../study/thingsToFix';
import { unusedData } from '../../study/unusedData';
import { lostImages } from '../images/locateImages';
import { withMeshesBeside } from '../meshes/withMeshesBeside';
import { type ExcerptLine, excerptOf } from './excerptOf';
import { importFiles } from './importFiles';
import { describeReadings } from './inspectFile';
import { type Sketch, sketches } from './sketches';

export interface ImportPreview {
  /** The kinds of file read, in words. */
  description: string;
  fileCount: number;
  /** Of the file that was refused or raised a question; otherwise of the first. */
  understood: Interpretation;
  /** One for each option that must be settled. */
  questions: Question[];
  /** Why the files cannot be read as the options stand. */
  problem: string | null;
  /** From the file that was refused. */
  excerpt: ExcerptLine[];
  content: {
    scheme: Pick<Scheme, 'dimensions' | 'links'>;
    summary: ReturnType<typeof summarise>;
    sketches: Sketch[];
    warnings: string[];
    things: string[];
    /** Whether the ids are mere numbers while the photographs have names. */
    hasSerialIds: boolean;
  } | null;
}

function account(
  readings: Reading[],
  refused: boolean,
): Omit<ImportPreview, 'problem' | 'excerpt' | 'content'> {
  const questions = readings.flatMap((reading) => reading.questions).reverse();
  const shown = refused
    ? readings.at(-1)
    : (readings.find((each) => each.questions.length > 0) ?? readings[0]);
  return {
    description: describeReadings(readings),
    fileCount: readings.length,
    understood: shown?.understood ?? {},
    questions: [...new Map(questions.map((question) => [question.option, question])).values()],
  };
}

/** What importing would give. A refusal is part of the answer, since the options may mend it. */
export async function previewImport(
  paths: string[],
  options: ReadOptions,
  onProgress?: OnProgress,
): Promise<ImportPreview> {
  const readings: Reading[] = [];
  let current = '';
  try {
    const combined = await importFiles(paths, options, {
      readings,
      onProgress,
      onFile: (path) => (current = path),
    });
    const { study, warnings } = await withMeshesBeside(studyOf(combined, ''), paths);
    const lost = await lostImages(study);
    const { dimensions, links } = study.scheme;
    const content = {
      scheme: { dimensions, links },
      summary: summarise(study, lost.length),
      hasSerialIds: study.specimens.every(({ id, image }) => /^\d+$/.test(id) && image !== null),
      sketches: await sketches(study, lost),
      warnings: [...combined.warnings, ...warnings],
      things: [...thingsToFix(study, { lostImages: lost }), ...unusedData(study)].map(
        ({ message }) => message,
      ),
    };
    return { ...account(readings, false), problem: null, excerpt: [], content };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const last = readings.at(-1);
    const excerpt =
      last && error.message.startsWith(last.fileName)
        ? await excerptOf(current, last.faultLine, options)
        : [];
    return { ...account(readings, true), problem: error.message, excerpt, content: null };
  }
}
