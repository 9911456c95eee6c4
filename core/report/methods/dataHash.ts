import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

import { classifierValue } from '../../study/classifiers';
import { isPlaced } from '../../study/landmarks';
import { fourierSource } from '../../study/outlines';
import type { Study } from '../../study/schema';

/** Identifies the measurements. Paths, suggestions, exclusions and settings do not enter it. */
export function dataHash(study: Study): string {
  const { specimens, classifiers } = study;
  const outlined = fourierSource(study) === 'outline';
  const measurements = specimens.map((specimen) => [
    specimen.id,
    specimen.scale,
    specimen.unit,
    specimen.landmarks.map((landmark) => (isPlaced(landmark) ? landmark : null)),
    specimen.curves,
    classifiers.map((name) => classifierValue(specimen, name)),
    ...(outlined ? [specimen.outlines] : []),
  ]);
  const digest = sha256(new TextEncoder().encode(JSON.stringify([classifiers, measurements])));
  return bytesToHex(digest);
}
