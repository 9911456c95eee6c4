import { isPlaced } from '../../study/landmarks';
import type { Study } from '../../study/schema';
import { coordinateTexts } from '../writing/numberTexts';

/** NTSYS tests each value against the code, so the code must be no coordinate at all. */
function freeCode({ specimens }: Study): number {
  const isUsed = (code: number): boolean =>
    specimens.some(({ landmarks }) =>
      landmarks.some((point) => isPlaced(point) && point.includes(code)),
    );
  let code = 9999;
  while (isUsed(code)) code = 10 * code + 9;
  return code;
}

/** An NTSYS matrix with a labelled row per specimen. Ids must hold no blanks. */
export function writeNts(study: Study): string {
  const { scheme, specimens } = study;
  const code = freeCode(study);
  const flag = specimens.every(({ landmarks }) => landmarks.every(isPlaced)) ? '0' : `1 ${code}`;
  const columns = scheme.landmarks.length * scheme.dimensions;
  return [
    '" Landmark coordinates from Morphoplate',
    `1 ${specimens.length}L ${columns} ${flag} DIM=${scheme.dimensions}`,
    ...specimens.map(({ id }) => id),
    ...specimens.map(({ landmarks }) =>
      landmarks.flatMap((point) => coordinateTexts(point, scheme.dimensions, code)).join(' '),
    ),
    '',
  ].join('\r\n');
}
