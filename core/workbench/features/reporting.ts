import * as z from 'zod';

import { allTables, assembleReport } from '../../report/assembleReport';
import { reportHtml } from '../../report/html/reportHtml';
import { planSections } from '../../report/planSections';
import { writeOutput } from '../disk/writeOutput';
import { job, method, privateJob } from '../operation';
import { reportMedia as media } from '../reportMedia';

const report = job(z.void(), async (_, { study, onProgress }) =>
  reportHtml(await assembleReport(study, { media, onProgress })),
);

const writeTablesJob = privateJob(async (path: string, { study, onProgress }) => {
  const { writeTables } = await import('../export/writeArchives');
  await writeTables(path, await allTables(study, { media, onProgress }));
});

export const reporting = {
  report,
  writeTablesJob,

  reportSections: method(z.void(), (_, { study }) =>
    planSections(study).map(({ id, title }) => ({ id, title })),
  ),

  saveReport: method(
    z.object({ path: z.string(), format: z.enum(['html', 'pdf']) }),
    async ({ path, format }, { workbench, run }) => {
      const target = workbench.access.writable(path);
      const html = await run(report, undefined);
      await writeOutput(target, format === 'pdf' ? await workbench.host.printToPdf(html) : html);
    },
  ),

  saveAllTables: method(z.string(), (path, { workbench, run }) =>
    run(writeTablesJob, workbench.access.writable(path)),
  ),
};
