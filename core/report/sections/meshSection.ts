import { formatNumber } from '../../common/words';
import type { Drawing } from '../../figures/Figure';
import { deformationTitle } from '../../figures/grids/deformationFigure';
import { inSentence, scaleWords } from '../../figures/grids/splineWords';
import { footerOf, meshFigure, type MeshScene } from '../../figures/mesh/meshFigure';
import { paintMesh } from '../../figures/mesh/paintMesh';
import { fitPose, sampleVertices, viewOf } from '../../figures/mesh/Pose';
import { type ShapeMesh, shapeScene } from '../../figures/mesh/shapeScene';
import { PANEL_LABEL_HEIGHT, panels } from '../../figures/panels';
import { type Camera, turned, widestView } from '../../figures/shapes/camera';
import { meshDeformation } from '../../mesh/meshDeformation';
import { warpsOnMesh } from '../../mesh/warpsOnMesh';
import type { Comparison } from '../../shape/deformation/comparedShapes';
import { deformation } from '../../shape/deformation/deformation';
import { warpAnalysis } from '../../shape/deformation/warpAnalysis';
import { splineMethods } from '../methods/splineMethods';
import { refusalAsWarning } from '../refusals';
import { type Block, FIGURE_WIDTH, type ReportInput, type ReportSection } from '../ReportSection';
import { deformedShapeMesh, warpShapeMeshes } from '../shapeMeshes';

const ROW_HEIGHT = 270;
const DENSITY = 3;
const WHITE = [255, 255, 255, 255];

const SIDES = ['Widest side', 'Turned a quarter'];
const LOOK = { showLandmarks: true, showVectors: false, showLinks: false, showNumbers: false };

/** The pictures are embedded beforehand, so each is painted at the size that its panel will have. */
async function panel(
  { media }: ReportInput,
  scene: MeshScene,
  camera: Camera,
  columns: number,
): Promise<Drawing> {
  const pose = fitPose(sampleVertices(scene.mesh), camera);
  const view = viewOf(
    pose,
    Math.floor(FIGURE_WIDTH / columns),
    ROW_HEIGHT - PANEL_LABEL_HEIGHT - footerOf(scene),
  );
  const address = await media.embedImage(
    paintMesh(scene.mesh, view, { density: DENSITY, background: WHITE }),
  );
  return meshFigure('Mesh', scene, pose, () => address);
}

/** The widest side of the mean shape, and that turned a quarter about its length. */
function cameras({ superimposition }: ReportInput): Camera[] {
  const widest = widestView(superimposition.consensus);
  return [widest, turned(widest, 0, Math.PI / 2)];
}

async function comparisonBlocks(input: ReportInput, comparison: Comparison): Promise<Block[]> {
  const { study, superimposition, media } = input;
  const settings = { ...study.settings.deform, ...comparison };
  const result = await meshDeformation({ study, superimposition, ...media }, settings);
  const { from, to, specimen, exaggeration } = result;
  const title = deformationTitle({ fromLabel: from.label, toLabel: to.label });
  const part = settings.part === 'total' ? '' : `, by the ${settings.part} part alone`;
  const scale = scaleWords(exaggeration);
  const captions = {
    displacement: `The mesh of ${specimen.id} warped from ${inSentence(from.label)} to ${inSentence(to.label)}${part}, with the change ${scale}. Colours give the true displacement, in units of centroid size.`,
    volume: `Local change in volume on the same mesh, ${scale}.`,
  };
  const blocks: Block[] = [{ heading: title }, ...result.warnings.map((warning) => ({ warning }))];
  for (const colouring of ['displacement', 'volume'] as const) {
    const scene = shapeScene(deformedShapeMesh(superimposition, result, colouring), LOOK);
    const parts = [];
    for (const [i, camera] of cameras(input).entries())
      parts.push({ label: SIDES[i], drawing: await panel(input, scene, camera, 2) });
    const figure = panels(title, parts);
    blocks.push({ figure, height: ROW_HEIGHT, rigid: true, caption: captions[colouring] });
  }
  return blocks;
}

async function warpBlocks(input: ReportInput): Promise<Block[]> {
  const { study, superimposition, media } = input;
  if (superimposition.points.length < 5) return [];
  const settings = { ...study.settings.deform, from: { kind: 'mean' } as const };
  const result = await warpsOnMesh({ study, superimposition, ...media }, settings, [1, 2, 3]);
  const draw = (shown: ShapeMesh): Promise<Drawing> =>
    panel(input, { ...shapeScene(shown, LOOK), key: undefined }, cameras(input)[0], 3);
  const drawings = await Promise.all(warpShapeMeshes(superimposition, result).map(draw));
  const { fit } = warpAnalysis(superimposition, { ...settings, to: settings.from }, { count: 1 });
  const parts = result.warps.map(({ number, eigenvalue }, i) => ({
    label: `Warp ${number}, λ ${fit.subset ? '≈' : '='} ${formatNumber(eigenvalue)}`,
    drawing: drawings[i],
  }));
  return [
    { heading: 'Principal warps on the mesh' },
    {
      figure: panels('Principal warps on the mesh', parts, 3),
      height: ROW_HEIGHT,
      rigid: true,
      caption: `The broadest principal warps of the mean shape, on the mesh of ${result.specimen.id} warped to it. Orange parts move against blue ones.`,
    },
  ];
}

/** Each comparison, and the broadest principal warps, on a mesh. */
export const meshSection: ReportSection = {
  id: 'meshes',
  title: 'Warped meshes',
  applies: ({ scheme, specimens }) =>
    scheme.dimensions === 3 && specimens.some(({ mesh }) => mesh !== null),
  async build(input) {
    const { study, superimposition } = input;
    const blocks: Block[] = [];
    const methods: string[] = [];
    // A lone specimen is its own mean, so there is nothing to compare.
    const comparisons = superimposition.specimens.length > 1 ? input.comparisons : [];
    // If no mesh can be had, this refuses once for the whole section.
    const warps = await warpBlocks(input);
    for (const [i, comparison] of comparisons.entries()) {
      input.onProgress((i + 1) / (comparisons.length + 1));
      try {
        blocks.push(...(await comparisonBlocks(input, comparison)));
        const { fit } = deformation(superimposition, { ...study.settings.deform, ...comparison });
        methods.push(...splineMethods(study, fit));
      } catch (error) {
        blocks.push(...refusalAsWarning(error));
      }
    }
    methods.push(
      'Meshes were brought to the first shape of each comparison by the thin-plate spline through the landmarks of the nearest specimen that has one; between landmarks they are interpolation, not measurement.',
    );
    return { blocks: [...blocks, ...warps], methods };
  },
};
