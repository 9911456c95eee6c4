import { counted } from '../../common/words';
import type { Landmark } from '../../study/schema';
import type { LandmarkFile } from '../LandmarkFile';
import { quoted, type Reading } from '../Reading';
import { Lines } from '../text/Lines';

/** Its number, a kind, N or M for missing, flags and x, y, z. A normal and a quoted name follow. */
const POINT = /^\d+:\s+(?:\d+\s+)?([A-Z])\s+(?:0x[\da-f]+\s+)?(\S+)\s+(\S+)\s+(\S+)/i;

/** Reads a Stratovan Checkpoint project as one specimen. */
export function readCheckpoint(text: string, reading: Reading): LandmarkFile {
  const lines = new Lines(text);
  const landmarks: Landmark[] = [];
  const landmarkNames: string[] = [];
  let declared: { count: number; line: number } | undefined;
  let [section, unit] = ['', ''];
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const [, key, value] = /^([a-z]+):\s*(.*)$/i.exec(line) ?? [];
    if (line.startsWith('[')) section = line.toLowerCase();
    else if (section !== '[landmarks]') {
      if (!/^NumberOf(?:Curves|Patches): *[1-9]/.test(line)) continue;
      reading.warn(
        null,
        'the points of curves and patches came in as fixed landmarks. Add a sliders table to let them slide.',
      );
    } else if (key === 'Units') unit = value;
    else if (key === 'NumberOfPoints') {
      declared = { count: reading.count(value, lines.number, 'points'), line: lines.number };
    } else if (key === undefined) {
      const fields = POINT.exec(line);
      if (!fields) throw reading.error(lines.number, `expected a point but found ${quoted(line)}.`);
      // A missing point keeps the coordinates of the template.
      landmarks.push(fields[1] === 'M' ? 'missing' : reading.point(fields, 2, 3, lines.number));
      const name = /"(.*)"/.exec(line)?.[1].trim() ?? '';
      reading.checkCount(landmarkNames.push(name), lines.number, 'points');
    }
  }
  if (declared && declared.count !== landmarks.length) {
    const found = counted(landmarks.length, 'point');
    throw reading.error(
      declared.line,
      `the count is ${declared.count}, but the file has ${found}. Save it again from Checkpoint.`,
    );
  }
  // The ID inside is often that of the template, so the file's name stands.
  return { dimensions: 3, specimens: [{ id: '', landmarks, unit: unit || null }], landmarkNames };
}
