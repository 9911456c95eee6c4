import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import { counted, listed } from '../../common/words';
import { outlineObject } from '../../image/outline/outlineObject';
import type { Photograph } from '../../image/outline/Picture';
import { setOutline } from '../../study/edits/editOutlines';
import { hasOutline } from '../../study/outlines';
import type { Specimen, Study } from '../../study/schema';
import { decodeImage } from '../images/decodeImage';
import { imageSize } from '../images/imageSize';

/** Tracing sees no more detail than this. */
const WORKING_SIDE = 2200;

// Every move of the pointer asks again about the same photograph.
let opened: { path: string; photograph: Photograph } | undefined;

export async function readPhotograph(path: string): Promise<Photograph> {
  return {
    stored: await imageSize(path),
    raster: await decodeImage(path, { maxSide: WORKING_SIDE }),
  };
}

/** The photograph of the specimen in hand, which is kept until another is asked for. */
export async function photographOf({ image: path }: Specimen): Promise<Photograph> {
  if (path === null) throw new InputError('This specimen has no photograph.');
  if (opened?.path !== path) opened = { path, photograph: await readPhotograph(path) };
  return opened.photograph;
}

export interface OutlineAllOptions {
  /** Also outline the specimens that have an outline already. */
  replace?: boolean;
  onProgress?: OnProgress;
}

export interface Outlined {
  study: Study;
  /** The keys of the specimens that got an outline. */
  outlined: string[];
  warnings: string[];
}

/** Finds the outline in the photograph of every included specimen that has none. */
export async function outlineAll(given: Study, options: OutlineAllOptions = {}): Promise<Outlined> {
  if (given.scheme.dimensions !== 2)
    throw new InputError('Outlines are found in photographs, and this study is 3D.');
  if (!given.specimens.some(({ image }) => image !== null))
    throw new InputError('No specimen has a photograph to find an outline in.');
  const included = given.specimens.filter((each) => each.included);
  const wanted = included.filter((each) => options.replace || !hasOutline(each));
  let study = given;
  const outlined: string[] = [];
  const [empty, unread, doubtful]: string[][] = [[], [], []];
  let firstFailure = '';
  for (const [i, { key, id, image }] of wanted.entries()) {
    options.onProgress?.(i / wanted.length);
    try {
      if (image === null) throw new InputError(`Specimen ${id} has no photograph.`);
      const found = outlineObject(await readPhotograph(image));
      if (!found) empty.push(id);
      else {
        study = setOutline(key, found.points, { doubt: found.doubt })(study);
        outlined.push(key);
        if (found.doubt) doubtful.push(id);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unread.push(id);
      firstFailure ||= error.message;
    }
  }
  if (unread.length > 0 && unread.length === included.length) throw new InputError(firstFailure);
  options.onProgress?.(1);
  const kept = included.length - wanted.length;
  const warnings = [
    empty.length > 0 &&
      `No object stands out from the background in ${counted(empty.length, 'photograph')}: ${listed(empty)}. Nothing was guessed there.`,
    unread.length > 0 &&
      `${counted(unread.length, 'photograph')} could not be read: ${listed(unread)}. ${firstFailure}`,
    doubtful.length > 0 &&
      `${counted(doubtful.length, 'outline is', 'outlines are')} doubtful: ${listed(doubtful)}.`,
    kept > 0 &&
      `${counted(kept, 'specimen has', 'specimens have')} an outline already, which was kept.`,
  ].filter((text) => typeof text === 'string');
  return { study, outlined, warnings };
}
