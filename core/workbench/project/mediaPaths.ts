import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep, win32 } from 'node:path';

import type { Specimen, Study } from '../../study/schema';

/** Every image and mesh path in the study, once each. */
export function mediaPaths({ specimens }: Study): Set<string> {
  return new Set(specimens.flatMap(({ image, mesh }) => [image ?? [], mesh ?? []].flat()));
}

function withPaths(specimen: Specimen, change: (path: string) => string): Specimen {
  const image = specimen.image && change(specimen.image);
  const mesh = specimen.mesh && change(specimen.mesh);
  const same = image === specimen.image && mesh === specimen.mesh;
  return same ? specimen : { ...specimen, image, mesh };
}

export function mapMediaPaths(study: Study, change: (path: string) => string): Study {
  return { ...study, specimens: study.specimens.map((each) => withPaths(each, change)) };
}

function memoised<Item>(change: (item: Item) => Item): (item: Item) => Item {
  const results = new Map<Item, Item>();
  return (item) => {
    const result = results.get(item) ?? change(item);
    results.set(item, result);
    return result;
  };
}

/** Replaces these paths in any number of studies. What they shared before, they still share. */
export function relinking(relinks: Iterable<[string, string]>): (study: Study) => Study {
  const newPaths = new Map(relinks);
  const relinkOne = memoised((each: Specimen) =>
    withPaths(each, (path) => newPaths.get(path) ?? path),
  );
  const relinkAll = memoised((specimens: Study['specimens']) => specimens.map(relinkOne));
  return memoised((study) => ({ ...study, specimens: relinkAll(study.specimens) }));
}

/** Relative to the project, with forward slashes, so that the folder can move between systems. */
export function withPortablePaths(study: Study, folder: string): Study {
  return mapMediaPaths(study, (path) =>
    isAbsolute(path) ? relative(folder, path).replaceAll(sep, '/') : path,
  );
}

/** Copying between macOS and other systems can turn an "é" into "e" and an accent, or back. */
function resolveAsSpeltOnDisk(folder: string, path: string): string {
  const spellings = new Set([path, path.normalize('NFC'), path.normalize('NFD')]);
  const paths = Array.from(spellings, (spelling) => resolve(folder, spelling));
  return (paths.length > 1 && paths.find(existsSync)) || paths[0];
}

/** A path on another system's drive is left as it is, to be located by hand. */
export function withAbsolutePaths(study: Study, folder: string): Study {
  return mapMediaPaths(study, (path) =>
    win32.isAbsolute(path) ? path : resolveAsSpeltOnDisk(folder, path),
  );
}
