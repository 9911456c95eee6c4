import { meshFigure, type MeshScene } from '../../../core/figures/mesh/meshFigure';
import { paintMesh } from '../../../core/figures/mesh/paintMesh';
import type { View } from '../../../core/figures/mesh/Pose';
import ExportFigure from '../../export/ExportFigure.svelte';
import { openDialog } from '../../state/dialogs.svelte';
import { showRaster } from './graphics.svelte';

/** Of the mesh's picture: 340 dots per inch in print, with a limit for posters. */
const DENSITY = 3;
const LONGEST_SIDE = 4000;

/** Offers the scene, as it is now turned and zoomed, as SVG, PNG or TIFF. */
export function exportScene(
  title: string,
  scene: MeshScene,
  shown: View,
  subset: string | null = null,
): void {
  const picture = (view: View): string => {
    const density = Math.min(DENSITY, LONGEST_SIDE / Math.max(view.width, view.height));
    const canvas = document.createElement('canvas');
    showRaster(canvas, paintMesh(scene.mesh, view, { density }));
    return canvas.toDataURL();
  };
  const drawing = meshFigure(title, scene, shown, picture);
  void openDialog(ExportFigure, {
    title,
    drawing,
    subset,
    camera: null,
    aspect: shown.height / shown.width,
  });
}
