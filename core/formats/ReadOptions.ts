import * as z from 'zod';

/** The formats that we read, and what people call them. */
export const READ_FORMATS = {
  tps: 'TPS',
  nts: 'NTS',
  morphologika: 'Morphologika',
  table: 'Table',
  imp: 'IMP',
  fcsv: '3D Slicer fiducials',
  'mrk-json': '3D Slicer markups',
  stereomorph: 'StereoMorph',
  pts: 'IDAV Landmark points',
  pp: 'MeshLab picked points',
  checkpoint: 'Stratovan Checkpoint',
  amira: 'Amira or Avizo landmarks',
  dlib: 'dlib XML',
} as const;

export type ReadFormat = keyof typeof READ_FORMATS;

export const COLUMN_ROLES = [
  'id',
  'landmark',
  'x',
  'y',
  'z',
  'coordinate',
  'classifier',
  'image',
  'scale',
  'unit',
  'size',
  'ignore',
] as const;

/** `x`, `y` and `z` belong to tables with a row per landmark, `coordinate` to a row per specimen. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** What one row of a table holds. With the last two, the specimens stand side by side. */
export const ROW_KINDS = ['specimens', 'landmarks', 'coordinates'] as const;

export type RowKind = (typeof ROW_KINDS)[number];

export const readOptionsSchema = z
  .object({
    format: z.custom<ReadFormat>((id) => typeof id === 'string' && Object.hasOwn(READ_FORMATS, id)),
    dimensions: z.union([z.literal(2), z.literal(3)]),
    /** Of a file that is not Unicode: "windows-1251", "shift_jis". */
    encoding: z.string(),
    decimal: z.enum(['point', 'comma']),
    sheet: z.string(),
    /** A column is given by its heading, its number from 1, or a range such as "4-21". */
    columns: z.array(z.tuple([z.string(), z.enum(COLUMN_ROLES)])),
    rows: z.enum(ROW_KINDS),
    /** Cuts a table with a row per landmark into specimens; 'all' rows of an id make one. */
    rowsPerSpecimen: z.union([z.number().int().min(1), z.literal('all')]),
    /** How coordinates follow each other along a row, whatever the headings say. */
    order: z.enum(['xyxy', 'xxyy']),
    yDirection: z.enum(['up', 'down']),
    /** Stands for a missing point, in place of the format's own codes. */
    missingCode: z.union([z.number(), z.literal('none')]),
  })
  .partial();

/** What a file may leave open. Each is worked out from the file when not given. */
export type ReadOptions = z.output<typeof readOptionsSchema>;

/** The command-line flag of each option, as messages name it. */
export const FLAGS: Record<keyof ReadOptions, string> = {
  format: '--format',
  dimensions: '--dimensions 2 or 3',
  encoding: '--encoding',
  decimal: '--decimal point or comma',
  sheet: '--sheet',
  columns: '--column',
  rows: '--rows specimens, landmarks or coordinates',
  rowsPerSpecimen: '--rows-per-specimen',
  order: '--order xyxy or xxyy',
  yDirection: '--y-direction up or down',
  missingCode: '--missing-code',
};
