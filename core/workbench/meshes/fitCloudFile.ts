import { basename } from 'node:path';

import { InputError } from '../../common/InputError';
import {
  type FittedSurface,
  surfaceFromCloud,
  type SurfaceOptions,
} from '../../mesh/cloud/surfaceFromCloud';
import { loadCloud } from './loadMesh';

/** The surface through the points of a cloud file. */
export async function fitCloudFile(
  path: string,
  options: SurfaceOptions = {},
): Promise<FittedSurface> {
  const { mesh, warnings } = await loadCloud(path);
  try {
    const fitted = surfaceFromCloud(mesh, options);
    return { ...fitted, warnings: [...warnings, ...fitted.warnings] };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${basename(path)}: ${error.message}`)
      : error;
  }
}
