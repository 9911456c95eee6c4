import { InputError } from '../common/InputError';
import type { OnProgress } from '../common/progress';
import { exportedWithin, type Table } from '../common/Table';
import { VERSION } from '../common/version';
import { listed } from '../common/words';
import { resolveTarget } from '../shape/deformation/comparedShapes';
import { analysedShapes } from '../shape/superimpose';
import type { Study } from '../study/schema';
import { withinSubset } from '../study/subsets';
import { alignmentMethods } from './methods/alignmentMethods';
import { dataHash } from './methods/dataHash';
import { referencesIn } from './methods/referencesIn';
import { commonSubset, planSections } from './planSections';
import { refusalAsTable } from './refusals';
import type { Block, PlannedSection, ReportInput, ReportMedia, ReportPart } from './ReportSection';
import { outlineMethods } from './sections/outlineSections';
import { describeSubsets, namingSubset } from './subsetNotes';

const TOPICS: PlannedSection['topic'][] = ['shapes', 'deformations', 'analyses'];

export interface Report {
  title: string;
  notes: string;
  warnings: string[];
  sections: { title: string; blocks: Block[] }[];
  /** Paragraphs. */
  methods: string[];
  references: string[];
}

export interface ReportOptions {
  media: ReportMedia;
  onProgress?: OnProgress;
  /** Throw when a section cannot be made, instead of printing the reason in its place. */
  strict?: boolean;
}

function inputFor(
  whole: Study,
  subset: string | null,
  { media, onProgress = () => undefined, strict = false }: ReportOptions,
): ReportInput {
  const study = withinSubset(whole, subset);
  const { deform, report } = study.settings;
  const superimposition = analysedShapes(study, { onProgress });
  const asked =
    report.comparisons.length > 0 ? report.comparisons : [{ from: deform.from, to: deform.to }];
  const keys = asked.map(({ from, to }) =>
    JSON.stringify([from, resolveTarget(superimposition, to)]),
  );
  const comparisons = asked.filter((_, i) => keys.indexOf(keys[i]) === i);
  return { study, superimposition, comparisons, media, onProgress, strict };
}

/** Builds the sections in turn, each with its own stretch of the progress. */
async function buildParts(
  study: Study,
  sections: PlannedSection[],
  options: ReportOptions,
): Promise<ReportPart[]> {
  const parts: ReportPart[] = [];
  for (const [i, section] of sections.entries()) {
    const onProgress = (share: number): void => options.onProgress?.((i + share) / sections.length);
    onProgress(0);
    try {
      const input = inputFor(study, section.subset, { ...options, onProgress });
      const { blocks, methods } = await section.build(input);
      // The head of the report has the warnings of only one superimposition.
      const isFirstOfSubset = sections.findIndex(({ subset }) => subset === section.subset) === i;
      const warnings = isFirstOfSubset ? input.superimposition.warnings : [];
      parts.push({ blocks: [...warnings.map((warning) => ({ warning })), ...blocks], methods });
    } catch (error) {
      if (options.strict || !(error instanceof InputError)) throw error;
      parts.push({ blocks: [{ warning: error.message }] });
    }
  }
  return parts;
}

/** A section's blocks, without the warnings that already head the report. */
function withoutRepeats(blocks: Block[], warnings: string[]): Block[] {
  const kept = blocks.filter((block) => !('warning' in block && warnings.includes(block.warning)));
  if (kept.length > 0 || blocks.length === 0) return kept;
  return [{ text: 'This could not be computed: see the warnings at the head of the report.' }];
}

/** Whether a section holds only warnings, and a reader of the first page would not know it. */
function isRefused(blocks: Block[], warnings: string[]): boolean {
  const shown = withoutRepeats(blocks, warnings);
  return shown.length > 0 && shown.every((block) => 'warning' in block);
}

/** The report that the study's settings ask for. The same study always gives the same report. */
export async function assembleReport(study: Study, options: ReportOptions): Promise<Report> {
  const input = inputFor(study, commonSubset(study), options);
  const { omitted } = study.settings.report;
  const sections = planSections(study).filter(({ id }) => !omitted.includes(id));
  const parts = (await buildParts(study, sections, options)).map((part, i) =>
    namingSubset(part, sections[i].subset),
  );
  const subsets = describeSubsets(study, sections);
  parts[0]?.blocks.push(...subsets.blocks);
  const { warnings, fourier } = input.superimposition;
  const alignment = fourier ? outlineMethods(input, fourier) : alignmentMethods(input);
  const paragraphs = TOPICS.map((topic, i) => {
    const own = parts.filter((_, j) => sections[j].topic === topic);
    const sentences = [
      ...(i === 0 ? [...alignment, ...subsets.methods] : []),
      ...own.flatMap(({ methods = [] }) => methods),
    ];
    return [...new Set(sentences)].join(' ');
  });
  const refused = sections
    .filter((_, i) => isRefused(parts[i].blocks, warnings))
    .map(({ title }) => `“${title}”`);
  const gaps = `${listed(refused, Infinity)} could not be computed; the reason stands in ${refused.length === 1 ? 'its place' : 'their places'}.`;
  return {
    title: study.name,
    notes: study.notes,
    warnings: refused.length > 0 ? [...warnings, gaps] : warnings,
    sections: sections
      .map(({ title }, i) => ({ title, blocks: withoutRepeats(parts[i].blocks, warnings) }))
      .filter(({ blocks }) => blocks.length > 0),
    methods: [
      ...paragraphs.filter(Boolean),
      `The analysis was made with Morphoplate ${VERSION}, with random seed ${study.settings.statistics.seed}. ` +
        `The SHA-256 hash of the data is ${dataHash(study)}.`,
    ],
    references: referencesIn(paragraphs),
  };
}

/** Every table of every section, printed or not. */
export async function allTables(study: Study, options: ReportOptions): Promise<Table[]> {
  // A study that cannot be superimposed is refused, rather than written as a file of refusals.
  inputFor(study, commonSubset(study), options);
  // The others would only cost the warping of every photograph and mesh.
  const sections = planSections(study).filter(({ dataTables }) => dataTables);
  const parts = await buildParts(study, sections, options);
  const tablesIn = (blocks: Block[]): Table[] =>
    blocks.flatMap((block) => ('table' in block ? [block.table] : []));
  const tables = sections.flatMap(({ title, subset, dataTables }, i) => {
    const own = tablesIn(parts[i].blocks);
    try {
      own.push(...(dataTables?.(inputFor(study, subset, options)) ?? []));
      return own.map((table) => exportedWithin(table, subset));
    } catch (error) {
      return [...own, refusalAsTable(title, error)];
    }
  });
  return [...tables, ...tablesIn(describeSubsets(study, sections).blocks)];
}
