import { type Command, InvalidArgumentError, Option } from 'commander';

import { JOIN_TARGETS, type JoinTarget } from '../../formats/joining/matchRows';
import {
  FOURIER_ALIGNMENTS,
  FOURIER_SOURCES,
  type FourierAlignment,
  type FourierSource,
  MOST_HARMONICS,
} from '../../study/settings/settings';
import { addImportFlags, type ImportFlags } from './importFlags';
import { wholeNumber } from './numberFlags';

/** Which specimens, and what to do to them: the two sides of `wing7=3,4`. */
export type Assignment = [specimens: string, value: string];

/** The flags of `addStudyFlags`, as Commander parses them. */
export interface StudyFlags extends ImportFlags {
  nameAfterImages?: boolean;
  classifiers?: string;
  classifiersSheet?: string;
  classifiersEncoding?: string;
  classifiersHeadings?: 'yes' | 'no';
  joinBy?: string;
  joinTo?: JoinTarget;
  joinByOrder?: boolean;
  split?: Assignment[];
  splitAt?: string;
  splitLengths?: number[];
  mergeLevels?: string[];
  links?: string;
  pairs?: string;
  sliders?: string;

  only?: string[];
  except?: string[];
  exclude?: string[];
  excludeLandmarks?: string[];
  mirror?: string[];
  swap?: Assignment[];
  markMissing?: Assignment[];
  setScale?: Assignment[];
  unit?: string;

  surface?: string;
  semilandmarks?: number[];
  anchorCurves?: boolean;
  curveEnds?: Assignment[];
  slide?: 'none' | 'bending-energy' | 'procrustes';
  slideRounds?: number;
  missing?: 'leave-out' | 'spline' | 'reflection';
  fourier?: FourierSource;
  harmonics?: number;
  fourierAlign?: FourierAlignment;
  averageBy?: string;
  sizeCorrected?: boolean;
  sizeCorrectedWithin?: string;
}

const option = (flags: string, description: string): Option => new Option(flags, description);

const repeatable = (flags: string, description: string): Option =>
  option(flags, description).argParser((text, earlier: string[] = []) => [...earlier, text]);

const assigning = (flags: string, description: string, example: string): Option =>
  option(flags, `${description}, as in ${example}`).argParser(
    (text, earlier: Assignment[] = []): Assignment[] => {
      const cut = text.lastIndexOf('=');
      if (cut < 1 || cut === text.length - 1)
        throw new InvalidArgumentError(`Expected something like ${example}.`);
      return [...earlier, [text.slice(0, cut), text.slice(cut + 1)]];
    },
  );

const counts = (text: string): number[] =>
  text.split(',').map((item) => wholeNumber(0, 100_000)(item.trim()));

const tableOptions = (): Option[] => [
  option('--name-after-images', 'take the ids from the names of the photographs'),
  option('--classifiers <file>', 'a table of groups and covariates, joined by id or image name'),
  option('--classifiers-sheet <name>', 'the sheet of that workbook'),
  option('--classifiers-encoding <name>', 'the code page of that table'),
  option('--classifiers-headings <yes|no>', 'whether its first row holds headings').choices([
    'yes',
    'no',
  ]),
  option('--join-by <column>', 'its column that names the specimens, by heading or number'),
  option('--join-to <names>', 'what that column is compared with').choices(JOIN_TARGETS),
  option('--join-by-order', 'give the first row to the first specimen, and so on').conflicts([
    'joinBy',
    'joinTo',
  ]),
  assigning(
    '--split <source=names>',
    'make classifiers of the parts of id, image or a classifier',
    'id=species,,sex',
  ),
  option('--split-at <characters>', 'where to cut (default: underscores, hyphens and blanks)'),
  option('--split-lengths <lengths>', 'cut into parts of these lengths instead, as in 2,1')
    .argParser(counts)
    .conflicts('splitAt'),
  repeatable(
    '--merge-levels <column>',
    'one spelling for values such as F and f; all for every column',
  ),
  option('--links <file>', 'a table of landmarks to join with lines'),
  option('--pairs <file>', 'a table of left and right landmarks'),
  option('--sliders <file>', 'a table of before, the landmark that slides, after'),
];

const remedyOptions = (): Option[] => [
  repeatable(
    '--exclude <specimens>',
    'leave out ids, classifier=value, #3 for the third, or duplicates',
  ),
  repeatable('--only <column=values>', 'take only these specimens, as in site=Ely,York'),
  repeatable('--except <column=values>', 'take all but these specimens'),
  repeatable('--exclude-landmarks <landmarks>', 'leave out numbers or names, as in 3,7-9,C2'),
  repeatable(
    '--mirror <specimens>',
    'analyse their mirror images, as in side=left; auto finds them',
  ),
  assigning('--swap <specimens=a,b>', 'exchange two landmarks', 'wing7=3,4'),
  assigning('--mark-missing <specimens=landmarks>', 'take landmarks as missing', 'wing7=3'),
  assigning('--set-scale <specimens=scale>', 'give them units per pixel', 'wing7=0.012'),
  option('--unit <name>', 'the unit of every scale, as in mm; nothing is converted'),
];

const superimpositionOptions = (): Option[] => [
  option('--surface <landmarks>', 'landmarks that slide on a 3D surface, as in 17-46'),
  option(
    '--semilandmarks <counts>',
    'how many to take from every traced curve, or from each',
  ).argParser(counts),
  option('--anchor-curves', 'find the landmarks that each traced curve runs between'),
  assigning('--curve-ends <curve=start,end>', 'the landmarks that a curve runs between', '1=3,7'),
  option('--slide <method>', 'what sliding minimises (default: bending-energy)').choices([
    'bending-energy',
    'procrustes',
    'none',
  ]),
  option('--slide-rounds <n>', 'rounds of sliding (default: 3)').argParser(wholeNumber(1, 20)),
  option('--missing <method>', 'how to treat missing landmarks (default: leave-out)').choices([
    'leave-out',
    'spline',
    'reflection',
  ]),
  option('--fourier <source>', 'analyse the elliptic Fourier coefficients of this').choices(
    FOURIER_SOURCES,
  ),
  option('--harmonics <n>', 'how many (default: the fewest with 99% of the power)').argParser(
    wholeNumber(1, MOST_HARMONICS),
  ),
  option('--fourier-align <method>', 'how outlines are aligned (default: ellipse)').choices(
    FOURIER_ALIGNMENTS,
  ),
  option('--average-by <column>', 'analyse the averages of specimens that share a value'),
  option('--size-corrected', 'take out the regression of shape on log size'),
  option('--size-corrected-within <column>', 'the same, with the slope pooled within groups'),
  option('--no-size-corrected', 'switch off the correction that a project has').conflicts(
    'sizeCorrectedWithin',
  ),
];

/** Makes it a usage error to give the first flag of a pair without the second. */
export function requireTogether<Flags extends object>(
  command: Command,
  needs: readonly [flag: keyof Flags & string, needed: keyof Flags & string][],
): Command {
  const spelt = (name: string): string =>
    `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return command.hook('preAction', () => {
    const flags = command.opts();
    for (const [flag, needed] of needs) {
      if (flags[flag] !== undefined && flags[needed] === undefined) {
        command.error(`error: ${spelt(flag)} needs ${spelt(needed)}`, { exitCode: 2 });
      }
    }
  });
}

/** Adds the flags that say how to read a study, join its tables, mend it and superimpose it. */
export function addStudyFlags(command: Command): Command {
  for (const each of [...tableOptions(), ...remedyOptions(), ...superimpositionOptions()])
    command.addOption(each);
  return requireTogether<StudyFlags>(addImportFlags(command), [
    ['classifiersSheet', 'classifiers'],
    ['classifiersEncoding', 'classifiers'],
    ['classifiersHeadings', 'classifiers'],
    ['joinBy', 'classifiers'],
    ['joinTo', 'classifiers'],
    ['splitAt', 'split'],
    ['splitLengths', 'split'],
    ['joinByOrder', 'classifiers'],
  ]);
}
