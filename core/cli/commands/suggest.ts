import { resolve } from 'node:path';

import type { Command } from 'commander';

import { accuracySummary } from '../../common/suggestionAccuracy';
import { counted } from '../../common/words';
import { isDoubtful, isSuggestion } from '../../study/landmarks';
import { isProjectPath } from '../../study/project/projectFile';
import type { Specimen } from '../../study/schema';
import { addImportFlags, type ImportFlags, importOptionsOf } from '../flags/importFlags';
import {
  jsonOption,
  type OutputFlags,
  printResult,
  printWarnings,
  specimenJson,
  tableText,
  terminalProgress,
} from '../output';

interface SuggestFlags extends ImportFlags, OutputFlags {
  out?: string;
  keepMissing?: boolean;
}

function summary(specimens: Specimen[], out?: string): string {
  const rows = specimens.flatMap(({ id, landmarks }) => {
    const count = landmarks.filter(isSuggestion).length;
    const doubtful = landmarks.flatMap((each, i) => (isDoubtful(each) ? [i + 1] : []));
    return count > 0 ? [[id, count, doubtful.join(', ')]] : [];
  });
  if (rows.length === 0) return 'No landmarks were suggested.';
  const title = `Suggestions for ${counted(rows.length, 'specimen')}`;
  const ending = out
    ? `Wrote ${out}. Open it to accept or correct them.`
    : 'Add --json for the coordinates, or --out NAME.mplate to review them in the window.';
  return `${tableText({ title, columns: ['Specimen', 'Suggested', 'Doubtful'], rows })}\n${ending}`;
}

async function suggest(file: string, flags: SuggestFlags, command: Command): Promise<void> {
  const { out, keepMissing } = flags;
  if (out !== undefined && !isProjectPath(out)) {
    command.error(
      'error: only a project can tell suggestions from placed landmarks; name it NAME.mplate',
    );
  }
  const [{ inspectFile }, { suggestAll }, { writeProject }] = await Promise.all([
    import('../../workbench/importing/inspectFile'),
    import('../../workbench/suggesting/suggestAll'),
    import('../../workbench/project/writeProject'),
  ]);
  const found = await inspectFile(file, importOptionsOf(flags));
  // In a project the user marked a landmark missing. In a landmark file it may just be unplaced.
  const suggested = await suggestAll(found.study, {
    keepMissing: keepMissing ?? isProjectPath(file),
    onProgress: terminalProgress('Suggesting'),
  });
  const { study, accuracy } = suggested;
  const warnings = [...found.warnings, ...suggested.warnings];
  printWarnings(warnings);
  if (out !== undefined)
    await writeProject(study, resolve(out), { onWarning: (warning) => printWarnings([warning]) });
  const specimens = study.specimens.map((specimen, i) => ({
    ...specimenJson({
      ...specimen,
      landmarks: specimen.landmarks.map((each) => (isSuggestion(each) ? each.suggested : each)),
    }),
    image: found.imageNames[i],
    doubts: specimen.landmarks.map((each) => (isSuggestion(each) ? each.doubt : null)),
  }));
  printResult(
    flags,
    { dimensions: study.scheme.dimensions, specimens, warnings },
    () => `${accuracy ? `${accuracySummary(accuracy)}\n\n` : ''}${summary(study.specimens, out)}`,
  );
}

export function register(program: Command): void {
  const command = program
    .command('suggest')
    .description('propose absent landmarks from the photographs of the complete specimens')
    .argument('<file>', 'a project, landmark file or folder')
    .option('--out <project>', 'save a project with the suggestions, to review in the window')
    .option('--keep-missing', 'leave alone what a landmark file marks as missing, as in a project');
  addImportFlags(command).addOption(jsonOption()).action(suggest);
}
