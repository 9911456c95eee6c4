import * as z from 'zod';

import { prepareExport } from '../../formats/writing/prepareExport';
import { writeCsv } from '../../formats/writing/writeCsv';
import { type DataFormat, isDataFormat } from '../../study/dataFormats';
import { writeOutput } from '../disk/writeOutput';
import { studyToWrite, writeDataFiles } from '../export/writeDataFiles';
import { encodeFigure } from '../images/encodeImage';
import { job, method, privateJob } from '../operation';

const table = z.object({
  title: z.string(),
  columns: z.array(z.string()),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
});

const choice = z.object({
  format: z.custom<DataFormat>(isDataFormat),
  coordinates: z.enum(['raw', 'scaled', 'aligned']),
});
const request = choice.extend({ path: z.string() });

const exportDataJob = privateJob(({ path, ...options }: z.output<typeof request>, { study }) =>
  writeDataFiles(study, path, { ...options, newFolderOnly: true }),
);

export const exporting = {
  exportDataJob,

  saveSvg: method(z.object({ path: z.string(), svg: z.string() }), ({ path, svg }, { workbench }) =>
    writeOutput(
      workbench.access.writable(path),
      `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n`,
    ),
  ),

  /** Saves pixels that the page drew, with the resolution that journals ask for. */
  savePicture: method(
    z.object({
      path: z.string(),
      png: z.instanceof(Uint8Array),
      format: z.enum(['png', 'tiff']),
      dpi: z.number().min(1).max(2400),
    }),
    async ({ path, png, format, dpi }, { workbench }) => {
      const target = workbench.access.writable(path);
      await writeOutput(target, await encodeFigure(png, format, dpi));
    },
  ),

  saveTable: method(z.object({ path: z.string(), table }), ({ path, table }, { workbench }) =>
    writeOutput(workbench.access.writable(path), writeCsv(table)),
  ),

  /** How many specimens an export would hold, and all that it would lack. */
  previewExport: job(choice, ({ format, coordinates }, context) => {
    const { study, notes } = studyToWrite(context.study, coordinates, context.onProgress);
    const prepared = prepareExport(study, format, { scaled: coordinates === 'scaled' });
    return { specimens: prepared.study.specimens.length, notes: [...notes, ...prepared.notes] };
  }),

  exportData: method(request, (args, { workbench, run }) =>
    run(exportDataJob, { ...args, path: workbench.access.writable(args.path) }),
  ),
};
