import { basename } from 'node:path';

import { InputError } from '../../common/InputError';
import { type Mesh, type MeshFormat, meshFormatOf } from '../../common/Mesh';
import { writeMesh } from '../../formats/mesh/writeMesh';
import { isSameFile } from '../disk/overwriting';
import { writeOutput } from '../disk/writeOutput';

/** The format that a path asks for. Call it before long work, so that a refusal comes at once. */
export function outputMeshFormat(path: string): MeshFormat {
  const format = meshFormatOf(path);
  if (format) return format;
  throw new InputError(`${basename(path)} cannot hold a mesh. End its name in .ply, .obj or .stl.`);
}

/** Refuses to save a surface over the cloud that it was made from. */
export async function refuseOverwritingCloud(cloud: string, out: string): Promise<void> {
  if (!(await isSameFile(out, cloud))) return;
  throw new InputError(
    `${basename(out)} is the cloud itself. Save the surface under another name.`,
  );
}

/** Writes a mesh in the format that the path's extension names. */
export async function saveMesh(mesh: Mesh, path: string): Promise<void> {
  await writeOutput(path, writeMesh(mesh, outputMeshFormat(path)));
}
