// The targets for meshes and the finite-element spline. Each job runs in a process of its own, so
// that its peak memory is its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { MeshIndex } from '../../core/common/MeshIndex';
import { quantiles } from '../../core/common/quantile';
import { seededRandom } from '../../core/common/random';
import { writeMesh } from '../../core/formats/mesh/writeMesh';
import { surfaceFromCloud } from '../../core/mesh/cloud/surfaceFromCloud';
import { isoSurface } from '../../core/mesh/isoSurface';
import { shownMesh } from '../../core/mesh/shownMesh';
import { fitCloudFile } from '../../core/workbench/meshes/fitCloudFile';
import { loadMesh } from '../../core/workbench/meshes/loadMesh';
import { fitSphereExample, SPHERE_EXAMPLES } from '../../scripts/reproduce/sphereExamples';
import { cloudOf, lumpyMesh, pointsOf, spherePoints } from '../mesh/shapes';
import { hasShared, sharedPath } from '../support/shared';

const percent = (share) => `${(100 * share).toFixed(2)}%`;

function radialError(mesh) {
  const errors = pointsOf(mesh).map((point) => Math.abs(Math.hypot(...point) - 1));
  return `95% of vertices within ${percent(quantiles(errors, 0.95)[0])} of the radius`;
}

/** Each job prepares, and returns the part to time, which in turn returns its report. */
const load = (name) => (folder) => async () => {
  const index = new MeshIndex(shownMesh(await loadMesh(join(folder, name))));
  return () => {
    const random = seededRandom(1);
    const times = Array.from({ length: 1000 }, () => {
      const toward = [random(), random(), random()].map((x) => x - 0.5);
      const start = performance.now();
      const hit = index.pick(
        [0, 0, 0],
        toward.map((x) => x / Math.hypot(...toward)),
      );
      if (!hit) throw new Error('A pick through the middle missed the mesh');
      return performance.now() - start;
    });
    const [usual, worst] = quantiles(times, 0.5, 1).map((time) => time.toFixed(2));
    return `pick: median ${usual} ms, worst ${worst} ms`;
  };
};

const sphere = (points) => () => () => {
  const fit = fitSphereExample(SPHERE_EXAMPLES[0], points);
  const { triangles } = isoSurface(fit, fit.level);
  return () => `${fit.iterations} iterations, ${triangles.length / 3} triangles`;
};

const cloud = (points, noise, options) => () => {
  const given = cloudOf(spherePoints(points, noise));
  return () => {
    const { mesh, iterations } = surfaceFromCloud(given, options);
    return () => `${iterations} iterations, ${radialError(mesh)}`;
  };
};

const real = (path, cells) => async () => {
  const given = {
    ...(await loadMesh(sharedPath('field/meshes', path))),
    triangles: new Uint32Array(),
  };
  return () => {
    const { distances, iterations } = surfaceFromCloud(given, { cells });
    return () => `${iterations} iterations, ${percent(distances.withinCell)} within one cell`;
  };
};

const JOBS = {
  'Load 10⁶ triangles, binary PLY': load('binary.ply'),
  'Load 10⁶ triangles, text PLY': load('text.ply'),
  'Load 10⁶ triangles, OBJ': load('mesh.obj'),
  'Load 10⁶ triangles, binary STL': load('mesh.stl'),
  'The paper’s sphere, 10⁶ points, 40 cells': sphere(1e6),
  'The same with 10⁷ points': sphere(1e7),
  'Surface from an XYZ file of 10⁶ points, 40 cells': (folder) => async () => {
    const { mesh } = await fitCloudFile(join(folder, 'sphere.xyz'), { cells: 40 });
    return () => radialError(mesh);
  },
  'Sphere of 20,000 points, defaults': cloud(20_000, 0),
  'Sphere of 500 points, defaults': cloud(500, 0),
  'Sphere of 20,000 points with 1% noise, defaults': cloud(20_000, 0.01),
  ...(hasShared && {
    'Scallop’s vertices, 64 cells': real('scallop/glyp02L.ply', 64),
    'Mouse skull’s vertices, 64 cells': real('mouse_skull/129X1_SVJ.ply', 64),
  }),
};

function writeInputs(folder) {
  const mesh = lumpyMesh(500, 1000);
  const save = (name, content) => writeFileSync(join(folder, name), content);
  const lines = (points) =>
    points.map((point) => point.map((x) => x.toFixed(6)).join(' ')).join('\n');
  save('binary.ply', writeMesh(mesh, 'ply'));
  save('mesh.obj', writeMesh(mesh, 'obj'));
  save('mesh.stl', writeMesh(mesh, 'stl'));
  const [header] = readFileSync(join(folder, 'binary.ply'), 'latin1').split(/(?<=end_header\n)/);
  const faces = pointsOf({ positions: mesh.triangles }).map((face) => `3 ${face.join(' ')}`);
  save(
    'text.ply',
    `${header.replace('binary_little_endian', 'ascii')}${lines(pointsOf(mesh))}\n${faces.join('\n')}\n`,
  );
  save('sphere.xyz', lines(spherePoints(1e6)));
}

async function runJob(name, folder) {
  const timed = await JOBS[name](folder);
  const [start, used] = [performance.now(), process.cpuUsage()];
  const report = await timed();
  const { user, system } = process.cpuUsage(used);
  const seconds = [(performance.now() - start) / 1e3, (user + system) / 1e6].map(
    (time) => `${time.toFixed(2)} s`,
  );
  const memory = `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`;
  console.log(`| ${[name, ...seconds, memory, report()].join(' | ')} |`);
}

function runAll() {
  const folder = mkdtempSync(join(tmpdir(), 'morphoplate-bench-'));
  console.log(
    '| Job | Time | Processor time | Peak memory | Result |\n| --- | --- | --- | --- | --- |',
  );
  for (const name of ['inputs', ...Object.keys(JOBS)]) {
    const args = ['--no-deprecation', '--import', 'tsx', process.argv[1], name, folder];
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
  rmSync(folder, { recursive: true });
}

const [name, folder] = process.argv.slice(2);
if (name === 'inputs') writeInputs(folder);
else if (name) void runJob(name, folder);
else runAll();
