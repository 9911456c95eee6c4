// The flags that join tables to a study and edit its classifiers.
import { InputError } from '../../common/InputError';
import { listed } from '../../common/words';
import { mergeLevels } from '../../study/edits/editClassifiers';
import { nameAfterImages } from '../../study/edits/mendImport';
import {
  type Split,
  splitIntoClassifiers,
  splitName,
  USUAL_SEPARATORS,
} from '../../study/edits/splitIntoClassifiers';
import type { Study } from '../../study/schema';
import {
  attachClassifiers,
  attachLinks,
  attachPairs,
  attachSliders,
} from '../../workbench/importing/attachTables';
import type { LoadedStudy } from '../../workbench/importing/loadStudy';
import { classifierNamed, underFlag } from './namesInFlags';
import type { Assignment, StudyFlags } from './studyFlags';

/** `--sheet` and `--encoding` belong to the landmark file, so advice about the table names its own. */
async function withClassifiers(
  study: Study,
  path: string,
  flags: StudyFlags,
): Promise<LoadedStudy> {
  const reworded = (message: string): string =>
    message.replace(/\(--(sheet|encoding)\)$/, '(--classifiers-$1)');
  const joined = await attachClassifiers(study, path, {
    sheet: flags.classifiersSheet,
    encoding: flags.classifiersEncoding,
    headings: flags.classifiersHeadings && flags.classifiersHeadings === 'yes',
    key: flags.joinBy,
    against: flags.joinTo,
    byOrder: flags.joinByOrder,
  }).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(reworded(error.message)) : error;
  });
  return { study: joined.study, warnings: joined.warnings.map(reworded) };
}

export async function withTables(
  opened: Study,
  flags: StudyFlags,
  warnings: string[],
): Promise<Study> {
  let study = flags.nameAfterImages ? nameAfterImages()(opened) : opened;
  for (const [file, attach] of [
    [flags.classifiers, (own: Study, path: string) => withClassifiers(own, path, flags)],
    [flags.links, attachLinks],
    [flags.pairs, attachPairs],
    [flags.sliders, attachSliders],
  ] as const) {
    if (file === undefined) continue;
    const attached = await attach(study, file);
    study = attached.study;
    warnings.push(...attached.warnings);
  }
  return study;
}

function splitSource(study: Study, name: string): Split['source'] {
  if (name === 'id') return 'id';
  if (name === 'image' && !study.classifiers.includes(name)) return 'file';
  return { classifier: classifierNamed(study, name) };
}

function withSplit(study: Study, [from, list]: Assignment, flags: StudyFlags): Study {
  const { splitAt = USUAL_SEPARATORS, splitLengths } = flags;
  const source = splitSource(study, from);
  const split: Split = splitLengths
    ? { source, by: 'lengths', at: splitLengths.join() }
    : { source, by: 'separators', at: splitAt };
  const names = list.split(',');
  const parts = study.specimens.map((specimen) => splitName(specimen, split));
  const empty = names.findIndex((name, i) => name.trim() && parts.every((each) => !each[i]));
  if (empty < 0) return splitIntoClassifiers(split, names)(study);
  const example = listed((parts[0] ?? []).map((part) => `“${part}”`));
  throw new InputError(
    `No ${from} has a part ${empty + 1} for “${names[empty]}”. The first splits into ${example}. ` +
      'Say where to cut. (--split-at or --split-lengths)',
  );
}

export function withClassifiersEdited(joined: Study, flags: StudyFlags): Study {
  const study = (flags.split ?? []).reduce(
    (split, each) => underFlag('--split', () => withSplit(split, each, flags)),
    joined,
  );
  const merged = (flags.mergeLevels ?? []).flatMap((name) =>
    name === 'all' && !study.classifiers.includes(name)
      ? study.classifiers
      : underFlag('--merge-levels', () => classifierNamed(study, name)),
  );
  return mergeLevels(merged)(study);
}
