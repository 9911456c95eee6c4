import { stat } from 'node:fs/promises';

import { InputError } from '../../common/InputError';
import { counted } from '../../common/words';
import type { OnProgress } from '../../common/progress';
import { spreadOrder } from '../../image/suggest/leaveOneOut';
import { buildPyramid, type Pyramid } from '../../image/suggest/buildPyramid';
import { type ExampleModel, learnExample, type Lesson } from '../../image/suggest/learnExamples';
import { completedShape } from '../../image/suggest/refineFit';
import { meanShape } from '../../image/suggest/shapePrior';
import {
  FEWEST_EXAMPLES,
  placedByHand,
  exampleSpecimens,
  tooFewExamples,
} from '../../study/exampleSpecimens';
import { isPlaced } from '../../study/landmarks';
import type { Point, Specimen, Study } from '../../study/schema';
import { decodeImage } from '../images/decodeImage';
import { imageSize } from '../images/imageSize';

const MOST_LANDMARKS = 200;
/** Each takes 12 kB. Beyond so many landmarks in all, examples are taken evenly through the study. */
const MOST_LANDMARKS_KEPT = 20_000;
/** The finest patches see no more detail than this. */
const WORKING_SIDE = 2000;
const SHAPES_FOR_REFERENCE = 3;

/** What a study's finished specimens teach, with the specimen of each lesson. */
export interface StudyModel extends ExampleModel {
  specimens: Specimen[];
  /** How many finished specimens there was no time to read. */
  unread: number;
}

export interface StudyModelOptions {
  onProgress?: OnProgress;
  /** Reads photographs for about so many milliseconds, nearest in the list to specimen `near` first. */
  hurry?: { ms: number; near: string };
  /** How many examples are needed, if not `FEWEST_EXAMPLES`. */
  fewest?: number;
}

// Kept between calls, so that each photograph is read once in a thread.
let reference: Point[] = [];
let lessons = new Map<string, Lesson>();

export async function readPyramid(path: string, maxSide = WORKING_SIDE): Promise<Pyramid> {
  const size = await imageSize(path);
  return buildPyramid(await decodeImage(path, { maxSide }), size);
}

/** Changes when the file does. */
export async function fileStamp(path: string): Promise<string> {
  const file = await stat(path).catch(() => null);
  return `${path} ${file?.size} ${file?.mtimeMs}`;
}

function refuseUnsuitable({ scheme }: Study): void {
  const count = scheme.landmarks.length;
  if (scheme.dimensions !== 2) {
    throw new InputError('Suggestions need photographs, and this study is 3D.');
  }
  if (count < 3 || count > MOST_LANDMARKS) {
    throw new InputError(
      `Suggestions need from 3 to ${MOST_LANDMARKS} landmarks; the scheme has ${count}.`,
    );
  }
}

/** It depends on few specimens, so that finishing another seldom means learning all afresh. */
function chooseReference(specimens: readonly Specimen[]): void {
  const complete = specimens.filter(({ landmarks }) => landmarks.every(isPlaced));
  if (complete.length === 0) {
    throw new InputError('Suggestions need one finished specimen with no landmark missing.');
  }
  const mean = meanShape(
    complete.slice(0, SHAPES_FOR_REFERENCE).map(({ landmarks }) => landmarks.filter(isPlaced)),
  );
  if (String(reference) === String(mean)) return;
  reference = mean;
  lessons = new Map();
}

/** `null` where the photograph cannot be read. */
async function learn(specimen: Specimen): Promise<Lesson | null> {
  try {
    return learnExample(reference, {
      image: await readPyramid(specimen.image ?? ''),
      landmarks: completedShape(
        reference,
        specimen.landmarks.map((each) => (isPlaced(each) ? each : null)),
      ),
      placed: placedByHand(specimen),
    });
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Neighbours in the list are likeliest to be alike; every other one comes from farther afield. */
function readingOrder(study: Study, specimens: Specimen[], near?: string): Specimen[] {
  if (near === undefined) return specimens;
  const rows = new Map(study.specimens.map(({ key }, row) => [key, row]));
  const gap = ({ key }: Specimen): number => Math.abs((rows.get(key) ?? 0) - (rows.get(near) ?? 0));
  const nearest = [...specimens].sort((a, b) => gap(a) - gap(b));
  return [...new Set(nearest.flatMap((each, i) => [each, specimens[i]]))];
}

/** Learns from every finished specimen. Throws where suggestions are not possible. */
export async function studyModel(
  study: Study,
  { onProgress, hurry, fewest = FEWEST_EXAMPLES }: StudyModelOptions = {},
): Promise<StudyModel> {
  refuseUnsuitable(study);
  const deadline = performance.now() + (hurry?.ms ?? Infinity);
  const finished = exampleSpecimens(study.specimens, study.scheme);
  if (finished.length < fewest) throw new InputError(tooFewExamples(finished.length, fewest));
  const wanted = spreadOrder(finished).slice(
    0,
    MOST_LANDMARKS_KEPT / study.scheme.landmarks.length,
  );
  chooseReference(finished);

  const stamps = await Promise.all(wanted.map(({ image }) => fileStamp(image ?? '')));
  const names = new Map(
    wanted.map((each, i) => [
      each,
      JSON.stringify([stamps[i], each.landmarks, placedByHand(each)]),
    ]),
  );
  const nameOf = (specimen: Specimen): string => names.get(specimen) ?? '';
  const current = new Set(names.values());
  for (const name of lessons.keys()) if (!current.has(name)) lessons.delete(name);

  const waiting = readingOrder(study, wanted, hurry?.near).filter(
    (each) => !lessons.has(nameOf(each)),
  );
  let read = 0;
  for (const specimen of waiting) {
    if (performance.now() > deadline && read > 0 && lessons.size >= fewest) break;
    onProgress?.(read / waiting.length);
    read++;
    const lesson = await learn(specimen);
    if (lesson) lessons.set(nameOf(specimen), lesson);
  }

  const specimens = finished.filter((each) => lessons.has(nameOf(each)));
  if (specimens.length < fewest) {
    throw new InputError(
      `Suggestions need ${counted(fewest, 'finished specimen')} whose photograph can be read, and this study has ${specimens.length}.`,
    );
  }
  return {
    reference,
    lessons: specimens.flatMap((each) => lessons.get(nameOf(each)) ?? []),
    specimens,
    unread: waiting.length - read,
  };
}
