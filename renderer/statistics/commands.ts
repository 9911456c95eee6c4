import { exportFile } from '../export/exportFile';
import type { Command } from '../state/Command';
import { session } from '../state/session.svelte';

export async function exportForR(): Promise<void> {
  const filter = { name: 'R script and data in an archive', extensions: ['zip'] };
  const name = `${session.study.name} for R`;
  await exportFile({ what: 'for R', name, filter }, 'saveForR', (path) => path);
}

export const statisticsCommands: Command[] = [
  { menu: 'File', group: 'export', id: 'export-r', label: 'Export for R…', run: exportForR },
];
