import { type Command, InvalidArgumentError, Option } from 'commander';

import { wholeNumber } from './numberFlags';
import { addStudyFlags, requireTogether, type StudyFlags } from './studyFlags';

/** The flags of `addAnalysisFlags`, as Commander parses them. */
export interface AnalysisFlags extends StudyFlags {
  colourBy?: string;
  permutations?: number;
  seed?: number;
  model?: string;
  regression?: string;
  regressionGroups?: string;
  groups?: string[];
  adjustFor?: string[];
  changes?: string;
  within?: string;
  cva?: string[];
  cvaComponents?: number;
  pls?: string;
  plsWith?: string;
  plsCovariates?: string[];
  plsJointFit?: boolean;
  individual?: string;
  side?: string;
  objectSymmetry?: boolean;
  replicates?: string[];
  relativeWarps?: number;
  withoutUniform?: boolean;
}

/** Flags that mean nothing without another. */
const NEEDS: [flag: keyof AnalysisFlags, needed: keyof AnalysisFlags][] = [
  ['side', 'individual'],
  ['changes', 'within'],
  ['within', 'changes'],
  ['regressionGroups', 'regression'],
  ['adjustFor', 'groups'],
  ['cvaComponents', 'cva'],
  ['plsWith', 'pls'],
  ['withoutUniform', 'relativeWarps'],
];

const list = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

function alpha(text: string): number {
  if (text.trim() !== '' && Math.abs(Number(text)) <= 3) return Number(text);
  throw new InvalidArgumentError('Expected a number from -3 to 3.');
}

const option = (flags: string, description: string): Option => new Option(flags, description);

/** Adds the study's flags and those that say what to analyse. All override a project's settings. */
export function addAnalysisFlags(command: Command): Command {
  const options = [
    option('--colour-by <column>', 'the classifier that colours figures'),
    option('--model <formula>', "Procrustes ANOVA, as in 'log(size) + species * site'"),
    option('--permutations <n>', 'permutations for each test (default: 999)').argParser(
      wholeNumber(0, 99_999),
    ),
    option('--seed <n>', 'the seed of the permutations (default: 1)').argParser(
      wholeNumber(0, 2 ** 31 - 1),
    ),
    option('--regression <variable>', "regression scores on one number, as in 'log(size)'"),
    option('--regression-groups <column>', 'groups whose slopes are pooled and compared'),
    option('--groups <columns>', 'distances between group means, and disparity').argParser(list),
    option(
      '--adjust-for <variables>',
      'covariates at whose mean the groups are compared',
    ).argParser(list),
    option('--changes <column>', 'compare the change from its first value to its last'),
    option('--within <column>', 'the groups whose changes are compared'),
    option('--cva <columns>', 'canonical variates of these groups').argParser(list),
    option('--cva-components <n>', 'how many principal components they use').argParser(
      wholeNumber(1),
    ),
    option('--pls <landmarks>', 'two-block PLS of these landmarks, as in 1-4,9, against the rest'),
    option('--pls-with <landmarks>', 'the second block, instead of the rest').conflicts(
      'plsCovariates',
    ),
    option('--pls-covariates <variables>', 'two-block PLS against these numbers').argParser(list),
    option('--pls-joint-fit', 'keep the blocks in one superimposition'),
    option('--individual <column>', 'analyse symmetry, with --side or --pairs'),
    option('--side <column>', 'the side of each specimen, for matching symmetry'),
    option(
      '--object-symmetry',
      'analyse object symmetry, each specimen being one individual',
    ).conflicts('side'),
    option('--replicates <columns>', 'repeatability; replicates agree in these columns').argParser(
      list,
    ),
    option('--relative-warps <alpha>', 'partial-warp scores and relative warps').argParser(alpha),
    option('--without-uniform', 'leave the uniform part out of the relative warps'),
  ];
  addStudyFlags(command);
  for (const each of options) command.addOption(each);
  return requireTogether<AnalysisFlags>(command, NEEDS);
}
