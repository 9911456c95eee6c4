import { DATA_FORMATS, type DataFormat } from '../../study/dataFormats';
import type { Study } from '../../study/schema';
import { prepareExport, type WriteOptions } from './prepareExport';
import { WRITERS } from './writers';

export interface Written {
  /** One file, or for Slicer one for each specimen. The names are proposals. */
  files: { name: string; content: string | Uint8Array }[];
  specimens: number;
  /** All that the files lack or have otherwise than the study. */
  notes: string[];
}

/** A study's coordinates in another program's format. */
export async function writeStudy(
  original: Study,
  format: DataFormat,
  options: WriteOptions = {},
): Promise<Written> {
  const writer = WRITERS[format];
  const { study, notes } = prepareExport(original, format, options);
  const parts = writer.perSpecimen
    ? study.specimens.map((specimen) => ({ ...study, name: specimen.id, specimens: [specimen] }))
    : [study];
  const files = await Promise.all(
    parts.map(async (part) => ({
      name: `${part.name}.${DATA_FORMATS[format].extension}`,
      content: await writer.write(part),
    })),
  );
  return { files, specimens: study.specimens.length, notes };
}
