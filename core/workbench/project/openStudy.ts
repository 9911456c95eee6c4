import { isProjectPath } from '../../study/project/projectFile';
import type { Study } from '../../study/schema';
import { loadStudy } from '../importing/loadStudy';
import { readProject } from './readProject';

/** Opens a project, a landmark file, or a folder of one-specimen files. */
export async function openStudy(
  path: string,
  options?: Parameters<typeof loadStudy>[1],
): Promise<{ study: Study; warnings: string[] }> {
  if (!isProjectPath(path)) return loadStudy([path], options);
  return { study: (await readProject(path)).study, warnings: [] };
}
