import { type Command, InvalidArgumentError } from 'commander';

import { SURFACE_CELLS } from '../../common/splineChoices';
import { counted, formatNumber, formatPercent } from '../../common/words';
import { wholeNumber } from '../flags/numberFlags';
import {
  jsonOption,
  type OutputFlags,
  printResult,
  printWarnings,
  terminalProgress,
} from '../output';

interface SurfaceFlags extends OutputFlags {
  out: string;
  cells: number;
  alpha?: number | 'auto';
}

function parseAlpha(text: string): number | 'auto' {
  if (text === 'auto') return text;
  if (Number(text) >= 1e-15 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError('Expected "auto" or a number from 1e-15 to 1e6, such as 1e-7.');
}

async function surface(points: string, flags: SurfaceFlags): Promise<void> {
  const { fitCloudFile } = await import('../../workbench/meshes/fitCloudFile');
  const { outputMeshFormat, refuseOverwritingCloud, saveMesh } =
    await import('../../workbench/meshes/saveMesh');
  outputMeshFormat(flags.out);
  await refuseOverwritingCloud(points, flags.out);
  const onProgress = terminalProgress('Fitting');
  const { mesh, sample, ...fit } = await fitCloudFile(points, {
    cells: flags.cells,
    alpha: flags.alpha,
    onProgress,
  });
  onProgress(1);
  await saveMesh(mesh, flags.out);
  printWarnings(fit.warnings);
  const [vertices, faces] = [mesh.positions.length / 3, mesh.triangles.length / 3];
  const { median, percentile95, largest, withinCell } = fit.distances;
  const [usual, high, most] = [median, percentile95, largest].map((gap) => formatNumber(gap, 3));
  printResult(flags, { vertices, faces, ...fit }, () =>
    [
      `Wrote ${flags.out}: ${counted(vertices, 'vertex', 'vertices')}, ${counted(faces, 'face')}`,
      `Cloud: ${counted(fit.points, 'point')}, normals ${fit.normals}`,
      `Fit: ${fit.cells.join(' × ')} cells of side ${formatNumber(fit.cellSize, 3)}, α = ${fit.alpha.toExponential(2)}, ${counted(fit.iterations, 'iteration')}`,
      `Distance to the surface: median ${usual}, 95% within ${high}, largest ${most}; ${formatPercent(withinCell)} within one cell`,
    ].join('\n'),
  );
}

export function register(program: Command): void {
  const { fewest, usual, most } = SURFACE_CELLS;
  program
    .command('surface')
    .description('fit a smooth surface to a point cloud, filling small holes')
    .argument('<points>', 'an XYZ, CSV or PLY point cloud')
    .requiredOption('--out <file>', 'the mesh to write: .ply, .obj or .stl')
    .option(
      '--cells <number>',
      `cells along the longest side, ${fewest} to ${most}`,
      wholeNumber(fewest, most),
      usual,
    )
    .option(
      '--alpha <number|auto>',
      'smoothing; "auto" cross-validates (default: to suit the cells)',
      parseAlpha,
    )
    .addOption(jsonOption())
    .action(surface);
}
