import { describe, expect, it } from 'vitest';

import { MeshIndex } from '../../core/common/MeshIndex';
import { colourScale } from '../../core/figures/mesh/colourScale';
import { meshFigure } from '../../core/figures/mesh/meshFigure';
import { paintMesh } from '../../core/figures/mesh/paintMesh';
import {
  fitPose,
  project,
  sampleVertices,
  unproject,
  viewOf,
  zoomed,
} from '../../core/figures/mesh/Pose';
import { scanMesh } from '../../core/figures/mesh/scanMesh';
import { AXIS_VIEWS, turned } from '../../core/figures/shapes/camera';
import { LIGHT } from '../../core/figures/theme';
import { shownMesh } from '../../core/mesh/shownMesh';
import { distanceBetween } from '../../core/study/polyline';
import { Surface } from '../../renderer/mesh/digitising/Surface';
import { lumpyMesh } from './shapes';

const lumpy = lumpyMesh(40);
const mesh = shownMesh({ ...lumpy, positions: lumpy.positions.map((x) => x + 500) });
const index = new MeshIndex(mesh);
const camera = turned(AXIS_VIEWS.XY, 0.7, 0.4);
const view = viewOf(fitPose(sampleVertices(mesh), camera), 60, 40);
const behind = index.pick(
  view.centre,
  camera[2].map((x) => -x),
);

describe('projections', () => {
  it('paints at each pixel what a ray through it hits', () => {
    const { nearness } = scanMesh(mesh, view);
    const { data } = paintMesh(mesh, view);
    const hits = Array.from(nearness, (_, i) =>
      index.pick(unproject(view, [(i % 60) + 0.5, Math.floor(i / 60) + 0.5, 0]), camera[2]),
    );
    expect(hits.filter(Boolean).length).toBeGreaterThan(700);
    expect(hits.map((_, i) => data[4 * i + 3])).toEqual(hits.map((hit) => (hit ? 255 : 0)));
    expect(nearness.filter(Number.isFinite)).toBeNear(
      hits.filter(Boolean).map((hit) => project(view, hit)[2]),
      1e-3,
    );
  });

  it('zooms about the pointer', () => {
    const point = unproject(view, [10, 30, 2]);
    expect(project(viewOf(zoomed(view, 3, 10, 30), 60, 40), point).slice(0, 2)).toBeNear([10, 30]);
  });

  it('leaves hidden landmarks out of a figure', () => {
    const at = [index.pick(view.centre, camera[2]), behind];
    const styles = ['near', 'far'].map((label) => ({ label, kind: 'landmark' }));
    const scene = { mesh, landmarks: { at, styles, numbered: true, estimated: [] } };
    const { svg } = meshFigure(
      'Skull',
      scene,
      view,
      () => 'data:,',
    )({ width: 300, height: 200, theme: LIGHT });
    expect(svg).toContain('>near<');
    expect(svg).not.toContain('>far<');
  });

  it('colours halving and doubling as opposite ends, and folds apart', () => {
    const { colours, ramp, labels, folded } = colourScale(
      'volume',
      Float32Array.of(0.5, 1, 2, 2, -1),
    );
    const channels = (colour) => colour.match(/\d+/g).map(Number);
    expect([...colours.subarray(0, 9)]).toEqual(
      [0, 16, 32].flatMap((step) => channels(ramp[step])),
    );
    expect([...colours.subarray(12)]).toEqual([0xb0, 0x12, 0x7a]);
    expect({ labels, folded }).toEqual({ labels: ['×0.5', 'same volume', '×2'], folded: true });
  });
});

describe('putting points on a surface', () => {
  const surface = new Surface(index, view);

  it('drapes a line over it, where the chord would cut through', () => {
    const [a, b] = [surface.at([18, 20]), surface.at([42, 22])];
    const line = [a, ...surface.between(a, b), b];
    const sag = (p, q) => index.nearest(p.map((x, i) => (x + q[i]) / 2)).distance / mesh.unit;
    expect(sag(a, b)).toBeGreaterThan(0.02);
    expect(Math.max(...line.slice(1).map((point, i) => sag(line[i], point)))).toBeLessThan(0.002);
  });

  it('nudges a hidden point along its own side, and finds a view of it', () => {
    const moved = surface.nudged(behind, 1, 0);
    expect(distanceBetween(moved, behind) * view.scale).toBeNear(0.8, 0.4);
    expect(index.nearest(moved).distance).toBeLessThan(1e-4);
    expect(index.pick(behind, surface.cameraFacing(behind)[2])).toBeNear(behind, 1e-3);
  });
});
