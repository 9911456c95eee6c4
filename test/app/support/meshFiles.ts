import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { writeMesh } from '../../../core/formats/mesh/writeMesh';
import { createStudy } from '../../../core/study/createStudy';
import { projectText } from '../../../core/study/project/projectFile';
import { lumpyMesh, pointsOf } from '../../mesh/shapes';
import { scratchFolder } from './launch';

export const LUMP = lumpyMesh(40);

/** A project of six bent lumps. The first two have meshes, and the second's landmarks are in RAS. */
export function lumpProject() {
  const folder = scratchFolder();
  const save = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
  const specimens = [0, 1, 2, 3, 4, 5].map((k) => {
    const points = pointsOf(LUMP).map(([x, y, z]) => [
      x * (1 + 0.03 * k),
      y + 0.003 * k * x * x,
      z * (1 + 0.04 * Math.sin(2 * k)),
    ]);
    const mesh = k < 2 ? `lump${k}.ply` : null;
    if (mesh)
      save(mesh, writeMesh({ ...LUMP, positions: Float64Array.from(points.flat()) }, 'ply'));
    const landmarks = points
      .filter((_, i) => i % 113 === 70)
      .map(([x, y, z]) => (k === 1 ? [-x, -y, z] : [x, y, z]));
    return { id: `lump${k}`, landmarks, mesh };
  });
  return {
    folder,
    save,
    project: save(
      'lumps.mplate',
      [...projectText(createStudy(specimens, { name: 'Lumps' }))].join(''),
    ),
  };
}
