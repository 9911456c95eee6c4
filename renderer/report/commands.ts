import { exportFile } from '../export/exportFile';
import type { Command } from '../state/Command';
import { session } from '../state/session.svelte';

export async function exportReport(format: 'html' | 'pdf'): Promise<void> {
  const filter = { name: format.toUpperCase(), extensions: [format] };
  await exportFile(
    { what: 'the report', name: session.study.name, filter },
    'saveReport',
    (path) => ({ path, format }),
  );
}

export async function exportAllTables(format: 'xlsx' | 'zip'): Promise<void> {
  const filter = {
    name: format === 'xlsx' ? 'Excel workbook' : 'CSV files in an archive',
    extensions: [format],
  };
  await exportFile(
    { what: 'the tables', name: `${session.study.name} tables`, filter },
    'saveAllTables',
    (path) => path,
  );
}

const EXPORT = { menu: 'File', group: 'export' } as const;

export const reportCommands: Command[] = [
  { ...EXPORT, id: 'report-pdf', label: 'Export report as PDF…', run: () => exportReport('pdf') },
  {
    ...EXPORT,
    id: 'report-html',
    label: 'Export report as HTML…',
    run: () => exportReport('html'),
  },
  { ...EXPORT, id: 'tables', label: 'Export all tables…', run: () => exportAllTables('xlsx') },
];
