import { describe, expect, it } from 'vitest';

import { surfaceFromCloud } from '../../core/mesh/cloud/surfaceFromCloud';
import { loadMesh } from '../../core/workbench/meshes/loadMesh';
import { hasShared, sharedPath } from '../support/shared';
import { cloudOf, pointsOf, spherePoints, topologyOf, torusPoints, volumeOf } from './shapes';

const CLOSED = { open: 0, repeated: 0, euler: 2 };
const cells = 24;
const fit = (points, options = {}) => surfaceFromCloud(cloudOf(points), { cells, ...options });

const shareNearSphere = (mesh, centre = [0, 0, 0], radius = 1) =>
  pointsOf(mesh).filter(
    (p) => Math.abs(Math.hypot(...p.map((x, i) => x - centre[i])) / radius - 1) < 0.02,
  ).length /
  (mesh.positions.length / 3);

describe('surfaceFromCloud', () => {
  it('rebuilds a sphere closed, facing outwards and in its own coordinates', () => {
    const centre = [5e6, -300, 12];
    const surface = fit(spherePoints(4000).map((p) => p.map((x, i) => 0.02 * x + centre[i])));
    expect(shareNearSphere(surface.mesh, centre, 0.02)).toBe(1);
    expect(topologyOf(surface.mesh)).toEqual(CLOSED);
    expect(surface).toMatchObject({ normals: 'estimated', converged: true, warnings: [] });
    expect(surface.distances.percentile95).toBeLessThan(0.1 * surface.cellSize);
    expect(volumeOf(fit(spherePoints(4000)).mesh)).toBeNear((4 * Math.PI) / 3, 0.05);
  });

  it.each([
    ['sparse', 300, 0],
    ['noisy', 8000, 0.02],
  ])('rebuilds a %s sphere, nearly all within a fiftieth of its radius', (_, count, noise) => {
    const { mesh } = fit(spherePoints(count, noise), { cells: 32 });
    expect(shareNearSphere(mesh)).toBeGreaterThan(0.95);
    expect(topologyOf(mesh)).toEqual(CLOSED);
  });

  it('fills a small hole, and leaves a wide opening open', () => {
    const holed = fit(spherePoints(4000).filter(([, , z]) => z < 0.97)).mesh;
    expect(topologyOf(holed)).toEqual(CLOSED);
    expect(shareNearSphere(holed)).toBe(1);
    const bowl = fit(spherePoints(4000).filter(([, , z]) => z > 0)).mesh;
    expect(topologyOf(bowl).euler).toBe(1);
    expect(Math.min(...pointsOf(bowl).map(([, , z]) => z))).toBeGreaterThan(-0.2);
  });

  it('keeps the hole of a torus, separate bodies apart, and a flat sheet flat', () => {
    expect(topologyOf(fit(torusPoints(5000, 0.35)).mesh)).toEqual({ ...CLOSED, euler: 0 });
    const pair = spherePoints(4000).map(([x, y, z], i) => [x + 3 * (i % 2), y, z]);
    expect(topologyOf(fit(pair, { cells: 40 }).mesh)).toEqual({ ...CLOSED, euler: 4 });
    const sheet = fit(Array.from({ length: 900 }, (_, i) => [i % 30, Math.floor(i / 30), 7])).mesh;
    expect(topologyOf(sheet).euler).toBe(1);
    expect(pointsOf(sheet).every(([, , z]) => Math.abs(z - 7) < 0.02)).toBe(true);
  });

  it('uses given normals, and mends those of mixed sign or no length', () => {
    const cloud = cloudOf(spherePoints(3000));
    const withNormals = (sign) =>
      surfaceFromCloud(
        {
          ...cloud,
          normals: Float32Array.from(cloud.positions, (x, i) => x * sign(Math.floor(i / 3))),
        },
        { cells },
      );
    const surfaces = [() => 1, (i) => (i % 2 ? 1 : -1), () => 0].map(withNormals);
    expect(surfaces.map(({ normals }) => normals)).toEqual(['given', 'reoriented', 'estimated']);
    for (const { mesh } of surfaces) expect(volumeOf(mesh)).toBeNear(4.19, 0.06);
  });

  it('leaves out absent points and far strays, and says so', () => {
    const surface = fit([...spherePoints(3000), [NaN, 0, 0], [900, 0, 0], [0, -50, 0]]);
    expect(surface.warnings).toEqual([
      'Left out 1 point with a missing coordinate.',
      'Left out 2 stray points far from the rest.',
    ]);
    expect(shareNearSphere(surface.mesh)).toBe(1);
  });

  it('takes α whatever the units, and cross-validates noise away', () => {
    const points = spherePoints(1500, 0.04);
    const usual = fit(points);
    const again = fit(
      points.map((p) => p.map((x) => 128 * x)),
      { alpha: usual.alpha },
    );
    expect(again.distances.median / 128).toBeNear(usual.distances.median, 1e-4);
    const auto = fit(points, { alpha: 'auto' });
    expect(auto.alpha).toBeGreaterThan(usual.alpha);
    expect(shareNearSphere(auto.mesh)).toBeGreaterThan(shareNearSphere(usual.mesh));
  });

  it('reports progress that never goes back, and stops when that throws', () => {
    const shares = [];
    fit(spherePoints(500), { onProgress: (share) => shares.push(share) });
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    const cancel = (share) => {
      if (share > 0.5) throw new Error('cancelled');
    };
    expect(() => fit(spherePoints(500), { onProgress: cancel })).toThrow('cancelled');
  });

  it('refuses clouds that describe no surface, and grids past the limit', () => {
    const many = (point) => Array.from({ length: 100 }, (_, i) => point(i));
    expect(() => fit(spherePoints(5))).toThrow(/5 usable points; a surface needs at least 20/);
    expect(() => fit(many(() => [1, 2, 3]))).toThrow(/at one place/);
    expect(() => fit(many((i) => [i, 2 * i, -i]))).toThrow(/on one line/);
    expect(() => fit(spherePoints(100), { cells: 5000 })).toThrow(/8 to 160 cells/);
  });
});

describe.skipIf(!hasShared)('the scallop', () => {
  it('has 90% of its vertices within one cell of the surface at 64 cells', async () => {
    const scallop = await loadMesh(sharedPath('field/meshes/scallop/glyp02L.ply'));
    const surface = surfaceFromCloud({ ...scallop, triangles: new Uint32Array() });
    expect(surface.distances.withinCell).toBeGreaterThan(0.9);
    expect(surface.distances.measured).toBe(5699);
  });
});
