import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';

import { InputError } from '../../common/InputError';
import { type Mesh, meshFormatOf } from '../../common/Mesh';
import { checkSize, LIMITS } from '../../formats/limits';
import { readMesh } from '../../formats/mesh/readMesh';
import { explainFileError } from '../disk/fileErrors';

export interface LoadedMesh {
  mesh: Mesh;
  warnings: string[];
}

/** A file is checked and then shown, or fitted again and again, and need be read only once. */
let latest: { stamp: string; loaded: LoadedMesh } | null = null;

/** Changes whenever the file does. */
export async function fileStamp(path: string): Promise<string> {
  const file = await stat(path).catch(() => null);
  return JSON.stringify([path, file?.mtimeMs, file?.ctimeMs, file?.size]);
}

/** The points of a cloud or mesh file, with its faces if it has any. Do not change them. */
export async function loadCloud(path: string): Promise<LoadedMesh> {
  const stamp = await fileStamp(path);
  if (latest?.stamp === stamp) return latest.loaded;
  latest = null;
  try {
    const file = await stat(path);
    if (!file.isFile()) throw new InputError(`${path} is not a file. Choose a mesh or a cloud.`);
    checkSize(basename(path), file.size, LIMITS.fileBytes);
    const loaded = readMesh(await readFile(path), basename(path));
    latest = { stamp, loaded };
    return loaded;
  } catch (error) {
    throw explainFileError(error, `read ${path}`);
  }
}

/** A PLY, OBJ or STL mesh. A file without faces is refused. */
export async function loadMesh(path: string): Promise<Mesh> {
  if (!meshFormatOf(path)) throw new InputError(`${basename(path)} is not a PLY, OBJ or STL mesh.`);
  const { mesh } = await loadCloud(path);
  if (mesh.triangles.length > 0) return mesh;
  throw new InputError(
    `${basename(path)} holds points but no faces. Make a surface from it first, with ` +
      '"Surface from point cloud" or the surface command.',
  );
}
