import type { DataFormat } from '../../study/dataFormats';
import type { Study } from '../../study/schema';
import { writeMorphologika } from '../morphologika/writeMorphologika';
import { writeNts } from '../nts/writeNts';
import { writeMrkJson } from '../slicer/writeMrkJson';
import { longTable, wideTable, writeMorphoJ } from '../tables/coordinateTables';
import { writeTps } from '../tps/writeTps';
import type { Feature } from './features';
import { writeCsv } from './writeCsv';
import { writeWorkbook } from './writeWorkbook';

export interface Writer {
  holds: Feature[];
  /** What an id cannot hold; each match becomes "_". */
  unfitForId?: RegExp;
  /** Whether each specimen gets a file to itself. */
  perSpecimen?: boolean;
  /** Whether it is a table with a row per specimen. */
  isWide?: boolean;
  write(study: Study): string | Promise<Uint8Array>;
}

const IN_TABLES: Feature[] = [
  'classifiers',
  'image names',
  'scales',
  'units',
  'undigitised specimens',
];

/** The formats that we write, and what each can hold. */
export const WRITERS: Record<DataFormat, Writer> = {
  tps: {
    holds: [
      'curves',
      'outlines',
      'classifiers',
      'image names',
      'scales',
      'comments',
      'unequal counts',
      'undigitised specimens',
    ],
    write: writeTps,
  },
  nts: { holds: [], unfitForId: /[\s,;]+|^['"]/g, write: writeNts },
  morphologika: {
    holds: ['classifiers', 'links'],
    unfitForId: /^['[]|\s'/g,
    write: writeMorphologika,
  },
  morphoj: {
    holds: [],
    unfitForId: /[,;"]|^[=+\-@'%]/g,
    isWide: true,
    write: writeMorphoJ,
  },
  csv: {
    holds: IN_TABLES,
    isWide: true,
    write: (study) => writeCsv(wideTable(study)),
  },
  'csv-long': {
    holds: [...IN_TABLES, 'landmark names', 'unequal counts'],
    write: (study) => writeCsv(longTable(study)),
  },
  xlsx: {
    holds: IN_TABLES,
    isWide: true,
    write: (study) => writeWorkbook([wideTable(study)]),
  },
  'mrk-json': {
    holds: ['curves', 'landmark names', 'units', 'unequal counts', 'undigitised specimens'],
    // The id is the file's name.
    unfitForId: /[<>:"/\\|?*]|^[.~]|[. ]$|(?<=^(?:con|prn|aux|nul|com\d|lpt\d))(?=$|\.)/gi,
    perSpecimen: true,
    write: ({ specimens: [specimen], scheme }) => writeMrkJson(specimen, scheme),
  },
};
