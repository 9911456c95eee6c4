import { counted, listed } from '../../common/words';
import type { Study } from '../../study/schema';
import { curvesAsLandmarks } from '../coordinates/curvesAsLandmarks';
import type { Reading } from '../Reading';
import type { IndexRow } from './readIndexTable';

export type IndexKind = 'sliders' | 'links' | 'pairs';

/** Whether a landmark number is at the end of a curve, or one short, with curves appended. */
function endsACurve(study: Study, number: number): boolean {
  let end = study.scheme.landmarks.length;
  const traces = study.specimens.find(({ curves }) => curves.length > 0)?.curves ?? [];
  return traces.some(({ length }) => [(end += length), end - 1].includes(number));
}

function withRoomFor(study: Study, kind: IndexKind, rows: IndexRow[], reading: Reading): Study {
  const highest = rows.reduce((a, b) => (Math.max(...b.numbers) > Math.max(...a.numbers) ? b : a));
  const number = Math.max(...highest.numbers);
  const count = study.scheme.landmarks.length;
  if (number <= count) return study;
  const extended = curvesAsLandmarks(study);
  const total = extended?.scheme.landmarks.length ?? count;
  // Sliders that stop in mid-curve were numbered for another selection of points.
  if (!extended || number > total || (kind === 'sliders' && !endsACurve(study, number))) {
    const curves = extended ? ` and ${counted(total - count, 'curve point')}, ${total} in all` : '';
    throw reading.error(
      highest.line,
      `its highest landmark is ${number}, but the study has ${counted(count, 'landmark')}${curves}. ` +
        'The table was made for another file, or for this one after points were added or removed.',
    );
  }
  reading.warn(
    null,
    `the table numbers curve points too, so these became landmarks ${count + 1} to ${total}.`,
  );
  return extended;
}

function repeated(numbers: number[]): number[] {
  const seen = new Set<number>();
  return [...new Set(numbers.filter((number) => seen.has(number) || !seen.add(number)))];
}

/** The study with its sliders, links or left-right pairs replaced by those of a table. */
export function withIndexTable(
  given: Study,
  kind: IndexKind,
  table: IndexRow[],
  reading: Reading,
): Study {
  const study = withRoomFor(given, kind, table, reading);
  const distinct = [...new Map(table.map((row) => [row.numbers.join(), row])).values()];
  const rows = distinct.filter(({ numbers, line }) => {
    if (new Set(numbers).size === numbers.length) return true;
    const problem = `"${numbers.join(' ')}" names a landmark twice`;
    if (kind !== 'links') throw reading.error(line, `${problem}. Correct the row.`);
    reading.warn(line, `${problem}, and was skipped.`);
    return false;
  });
  const indices = rows.map(({ numbers }) => numbers.map((number) => number - 1));
  if (kind === 'sliders') {
    const twice = repeated(rows.map(({ numbers }) => numbers[1]));
    if (twice.length > 0)
      reading.warn(null, `more than one row slides landmark ${listed(twice)}; the last was used.`);
    const last = new Map(
      indices.map(([a, b, c]): [number, [number, number, number]] => [b, [a, b, c]]),
    );
    return { ...study, scheme: { ...study.scheme, sliders: [...last.values()] } };
  }
  const twice = kind === 'pairs' ? repeated(rows.flatMap(({ numbers }) => numbers)) : [];
  if (twice.length > 0)
    throw reading.error(
      null,
      `more than one pair has landmark ${listed(twice)}. Correct the table.`,
    );
  return { ...study, scheme: { ...study.scheme, [kind]: indices.map(([a, b]) => [a, b]) } };
}
