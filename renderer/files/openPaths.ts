import { isProjectPath } from '../../core/study/project/projectFile';
import { importPaths } from '../import/importPaths';
import { isMeshPath, openMeshes } from '../mesh/openMeshes';
import { chooseFiles } from './chooseFiles';
import { openProject } from './projectActions';

/** Opens whatever was chosen, dropped or named on the command line. */
export async function openPaths(paths: string[]): Promise<void> {
  const project = paths.find(isProjectPath);
  if (project !== undefined) await openProject(project);
  else if (paths.length > 0) await (paths.every(isMeshPath) ? openMeshes : importPaths)(paths);
}

/** No filter, because landmark files carry every extension and are known by their content. */
export async function chooseAndOpen(): Promise<void> {
  await openPaths(await chooseFiles({ title: 'Open a project or landmark files', mode: 'files' }));
}
