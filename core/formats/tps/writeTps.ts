import { classifierValue } from '../../study/classifiers';
import type { Landmark, Specimen, Study, Trace } from '../../study/schema';
import { coordinateTexts, plainNumber } from '../writing/numberTexts';
import { formatVariables } from './variables';

const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ');

/** The reader takes one pair of quotation marks off, as a spreadsheet would have added them. */
const literal = (text: string): string =>
  /^".*"$/s.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

function record(specimen: Specimen, { scheme: { dimensions }, classifiers }: Study): string {
  const rows = (points: Landmark[]): string[] =>
    points.map((point) => coordinateTexts(point, dimensions, -1).join(' '));
  const blocks = (keyword: string, traces: Trace[]): string[] =>
    traces.every(({ length }) => length === 0)
      ? []
      : [
          `${keyword}=${traces.length}`,
          ...traces.flatMap((trace) => [`POINTS=${trace.length}`, ...rows(trace)]),
        ];
  const { id, image, scale, comment, extras } = specimen;
  const landmarks = specimen.landmarks.every((point) => point === null) ? [] : specimen.landmarks;
  const variables = classifiers
    .map((name): [string, string] => [name, classifierValue(specimen, name)])
    .filter(([, value]) => value !== '');
  const keywords = [
    image && `IMAGE=${image}`,
    `ID=${literal(id)}`,
    scale && `SCALE=${plainNumber(scale)}`,
    variables.length > 0 && `VARIABLES=${formatVariables(variables)}`,
    ...(comment === '' ? [] : comment.split(/\r\n?|\n/)).map((line) => `COMMENT=${line}`),
    ...extras.map(([name, value]) => `${name}=${value}`),
  ];
  return [
    `${dimensions === 3 ? 'LM3' : 'LM'}=${landmarks.length}`,
    ...rows(landmarks),
    ...blocks('CURVES', specimen.curves),
    ...blocks('OUTLINES', specimen.outlines),
    ...keywords.flatMap((line) => (line ? oneLine(line) : [])),
  ].join('\r\n');
}

/** TPS with upper-case keywords and plain decimals, and the line ends of the tps programs. */
export function writeTps(study: Study): string {
  return `${study.specimens.map((specimen) => record(specimen, study)).join('\r\n')}\r\n`;
}
