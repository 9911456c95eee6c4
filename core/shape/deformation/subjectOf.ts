import type { Matrix } from '../../linalg/matrix';
import { classifierValue } from '../../study/classifiers';
import type { Specimen } from '../../study/schema';
import type { ShapeChoice } from '../../study/settings/deform';
import { configurationOf } from '../chosenShape';
import { mirrorImage } from '../configuration';
import { fitOnto } from '../procrustes/fitOnto';
import type { Superimposition } from '../Superimposition';
import { namedShape } from './comparedShapes';

/** One end of a warp of photographs or meshes: a shape, and the single specimens behind it. */
export interface Subject {
  label: string;
  shape: Matrix;
  members: Specimen[];
  estimated: number[];
}

function keysBehind({ specimens, averaged }: Superimposition, choice: ShapeChoice): string[] {
  return specimens.flatMap((specimen, row) => {
    const keys = averaged?.members[row] ?? [specimen.key];
    if (choice.kind === 'specimen') return keys.includes(choice.key) ? keys : [];
    return choice.kind === 'mean' || classifierValue(specimen, choice.classifier) === choice.value
      ? keys
      : [];
  });
}

const mirroredIf = (mirrored: boolean, shape: Matrix): Matrix =>
  mirrored ? mirrorImage(shape) : shape;

/** A chosen shape, the way round that analyses see it, at any size and angle. */
export function subjectOf(
  specimens: readonly Specimen[],
  superimposition: Superimposition,
  choice: ShapeChoice,
): Subject {
  const { label, shape, estimated } = namedShape(superimposition, choice);
  const keys = new Set(keysBehind(superimposition, choice));
  const members = specimens.filter(({ key }) => keys.has(key));
  if (members.length > 1 || superimposition.sizeCorrected)
    return { label, shape, members, estimated };
  // Its own coordinates, which the tangent space distorts a little.
  const [{ key, mirrored }] = members;
  return {
    label,
    members,
    estimated,
    shape: mirroredIf(mirrored, configurationOf(superimposition, key)),
  };
}

/** A shape laid over a specimen's landmarks as they were digitised, mirrored if those are. */
export function laidOver(
  superimposition: Superimposition,
  specimen: Specimen,
  shape: Matrix,
): Matrix {
  return fitOnto(
    mirroredIf(specimen.mirrored, shape),
    configurationOf(superimposition, specimen.key),
  );
}
