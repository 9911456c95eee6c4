// What a report says of its subsets.
import { InputError } from '../common/InputError';
import { counted, listed, titleWithin } from '../common/words';
import { withSubsetNote } from '../figures/Figure';
import { analysedShapes } from '../shape/superimpose';
import type { Study } from '../study/schema';
import { subsetText, withinSubset } from '../study/subsets';
import type { Block, PlannedSection, ReportPart } from './ReportSection';

/** A section with its subset named on every figure and table, and in its first method. */
export function namingSubset(part: ReportPart, subset: string | null): ReportPart {
  if (subset === null) return part;
  const { blocks, methods = [] } = part;
  const named = (block: Block): Block => {
    if ('figure' in block) return { ...block, figure: withSubsetNote(block.figure, subset) };
    if (!('table' in block)) return block;
    return { ...block, table: { ...block.table, title: titleWithin(block.table.title, subset) } };
  };
  return {
    blocks: blocks.map(named),
    methods: methods.map((sentence, i) =>
      i === 0 ? `${sentence.replace(/\.$/, '')}, in the subset “${subset}”.` : sentence,
    ),
  };
}

/** What the sections' subsets hold. One that cannot be superimposed says why in its own section. */
export function describeSubsets(
  study: Study,
  sections: readonly PlannedSection[],
): Required<ReportPart> {
  const used = study.subsets.flatMap((subset) => {
    if (!sections.some((section) => section.subset === subset.name)) return [];
    try {
      const fit = analysedShapes(withinSubset(study, subset.name), { upTo: 'aligned' });
      return {
        ...subset,
        specimens: fit.specimens.length,
        count: fit.fourier ? null : fit.points.length,
      };
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  if (used.length === 0) return { blocks: [], methods: [] };
  const table = {
    title: 'Subsets',
    columns: ['Subset', 'Definition', 'Specimens analysed', 'Points'],
    rows: used.map((each) => [each.name, subsetText(each), each.specimens, each.count]),
  };
  const described = used.map((each) => {
    const definition = subsetText(each) === each.name ? '' : `${subsetText(each)}; `;
    return `“${each.name}” (${definition}${counted(each.specimens, 'specimen')})`;
  });
  const [noun, verb] = used.length === 1 ? ['subset', 'was'] : ['subsets', 'were each'];
  const sizes = used.some(({ points }) => points.trim() !== '')
    ? '; centroid size is that of a subset’s own landmarks'
    : '';
  return {
    blocks: [{ table, caption: 'A figure or table that names no subset shows all the specimens.' }],
    methods: [
      `The ${noun} ${listed(described, Infinity)} ${verb} taken before any estimation, sliding or superimposition${sizes}.`,
    ],
  };
}
