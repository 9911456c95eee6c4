import { fileNameOf } from '../common/fileNames';
import { composed } from '../common/names';
import type { Specimen } from './schema';

/** A mesh file's name without its folder or extension. */
export function meshName(path: string): string {
  return composed(fileNameOf(path).replace(/\.[^.]*$/, ''));
}

function wordsOf(name: string): string[] {
  const bare = composed(name)
    .toLowerCase()
    .replace(/\.(?:ply|obj|stl)$/, '');
  return bare.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Words that people add to the name of a specimen's mesh or landmark file. */
const SUFFIX = /^(?:mesh|model|surface|scan|merged|decimated|clean|cleaned|lms?|landmarks|fixed)$/;

function coreOf(name: string): string {
  const words = wordsOf(name);
  while (words.length > 1 && SUFFIX.test(words[words.length - 1])) words.pop();
  return words.join(' ');
}

/**
 * The mesh for each specimen's key, by name: alike but for case and punctuation, or else but for a
 * suffix such as "_mesh". A name that several files share matches none of them.
 */
export function matchMeshes(
  specimens: readonly Specimen[],
  paths: readonly string[],
): Map<string, string> {
  const matches = new Map<string, string>();
  for (const simplify of [composed, (name: string) => wordsOf(name).join(' '), coreOf]) {
    const taken = new Set(matches.values());
    const byName = new Map<string, string | null>();
    for (const path of paths.filter((each) => !taken.has(each))) {
      const name = simplify(meshName(path));
      byName.set(name, byName.has(name) ? null : path);
    }
    for (const { key, id, mesh } of specimens) {
      // A mesh that has moved is known by its old name.
      const path = byName.get(simplify(id)) ?? (mesh && byName.get(simplify(meshName(mesh))));
      if (path && !matches.has(key)) matches.set(key, path);
    }
  }
  return matches;
}
