import { randomUUID } from 'node:crypto';

import { BrowserWindow, session } from 'electron';

import { pageResponse } from '../core/workbench/pageFile';
import { lockDown, SCHEME } from './security';

/** The report's own page numbers need Chrome 131. */
const CSS_NUMBERS_PAGES = parseInt(process.versions.chrome) >= 131;

/** Prints in a hidden window that runs no script and can load nothing but the report. */
export async function printToPdf(html: string): Promise<Uint8Array> {
  const printing = session.fromPartition(randomUUID());
  lockDown(printing);
  const { headers } = pageResponse(200, 'text/html; charset=utf-8', '');
  printing.protocol.handle(SCHEME, () => new Response(html, { headers }));
  const window = new BrowserWindow({
    show: false,
    webPreferences: { session: printing, sandbox: true, javascript: false },
  });
  try {
    await window.loadURL(`${SCHEME}://report/`);
    return await window.webContents.printToPDF({
      printBackground: true,
      preferCSSPageSize: true,
      displayHeaderFooter: !CSS_NUMBERS_PAGES,
      headerTemplate: '<span></span>',
      footerTemplate:
        '<div style="width:100%;text-align:center;font:8pt sans-serif;color:#555" class="pageNumber"></div>',
    });
  } finally {
    window.destroy();
    printing.protocol.unhandle(SCHEME);
  }
}
