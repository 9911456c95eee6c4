import { classifierValue } from '../../study/classifiers';
import type { Study } from '../../study/schema';
import { coordinateTexts } from '../writing/numberTexts';

/** Labels and their values are read word by word. */
export function asWord(text: string): string {
  return text.replace(/\s+|^['[]/g, '_');
}

/** Morphologika, with the one comment line before each specimen that geomorph depends on. */
export function writeMorphologika({ scheme, specimens, classifiers }: Study): string {
  const values = specimens.map((specimen) =>
    classifiers.map((name) => asWord(classifierValue(specimen, name)) || 'NA').join(' '),
  );
  const sections: [string, (string | number)[]][] = [
    ['individuals', [specimens.length]],
    ['landmarks', [scheme.landmarks.length]],
    ['dimensions', [scheme.dimensions]],
    ['names', specimens.map(({ id }) => id)],
    ['labels', classifiers.length > 0 ? [classifiers.map(asWord).join(' ')] : []],
    ['labelvalues', classifiers.length > 0 ? values : []],
    [
      'rawpoints',
      specimens.map(({ landmarks }, i) =>
        [
          `'#${i + 1}`,
          ...landmarks.map((p) => coordinateTexts(p, scheme.dimensions, 9999).join(' ')),
        ].join('\r\n'),
      ),
    ],
    ['wireframe', scheme.links.map(([a, b]) => `${a + 1} ${b + 1}`)],
  ];
  return sections
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => `[${name}]\r\n${lines.join('\r\n')}\r\n`)
    .join('');
}
