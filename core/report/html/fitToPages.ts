import type { Report } from '../assembleReport';
import type { Block, FigureBlock } from '../ReportSection';
import { PAGE_WIDTH, printedTable, wordsWidth } from './printedTable';

// What report.css gives in print, in CSS pixels. A wrong estimate only leaves a larger gap.
const PAGE_HEIGHT = 979;
const FIGURE_SCALE = 0.832;
const [LINE, SMALL_LINE, ROW] = [20.7, 18.6, 23.4];
const HEIGHTS = { header: 64, title: 55, heading: 39, gap: 10.7, padding: 10 };

/** Left free on a full page, for lines that wrap sooner than was thought. */
const SPARE = 26;
/** The shares of their own heights at which figures may be drawn. */
const [LEAST, MOST] = [0.72, 1.3];

/** What is printed without a break. */
interface Run {
  /** Of all but the drawing. */
  fixed: number;
  figure: FigureBlock | null;
  /** A long table, which may go on over the page. */
  flows: boolean;
}

/** Blocks in the groups that stay on one page: headings and text go with the figure or table after them. */
export function keptTogether(blocks: readonly Block[]): Block[][] {
  const groups: Block[][] = [];
  blocks.forEach((block, i) => {
    const before = blocks[i - 1];
    if (i === 0 || 'figure' in before || 'table' in before || 'heading' in block) groups.push([]);
    groups[groups.length - 1].push(block);
  });
  return groups;
}

function linesOf(text: string, size: number): number {
  return Math.ceil(wordsWidth(text, size) / PAGE_WIDTH);
}

function fixedHeight(block: Block): number {
  const { heading, gap, padding } = HEIGHTS;
  if ('heading' in block) return heading;
  if ('text' in block) return 8 + LINE * linesOf(block.text, 13.3);
  if ('warning' in block) return 8 + gap + LINE * linesOf(block.warning, 13.9);
  const title = 'table' in block ? block.table.title : '';
  const lines = linesOf(`Figure 10. ${title} ${block.caption ?? ''}`, 12);
  const rows = 'table' in block ? printedTable(block.table).height : 0;
  return gap + padding + SMALL_LINE * lines + rows;
}

function runOf(blocks: Block[], above: number): Run {
  const last = blocks[blocks.length - 1];
  const figure = 'figure' in last ? last : null;
  const fixed = blocks.reduce((sum, block) => sum + fixedHeight(block), above);
  return figure?.rigid
    ? { fixed: fixed + FIGURE_SCALE * figure.height, figure: null, flows: false }
    : { fixed, figure, flows: 'table' in last && printedTable(last.table).flows };
}

const fixedOf = (runs: Run[]): number => runs.reduce((sum, { fixed }) => sum + fixed, 0);

const drawnOf = (runs: Run[]): number =>
  runs.reduce((sum, { figure }) => sum + FIGURE_SCALE * (figure?.height ?? 0), 0);

/** The share of their heights at which the figures of these runs fill a page. */
const shareFor = (runs: Run[]): number => (PAGE_HEIGHT - SPARE - fixedOf(runs)) / drawnOf(runs);

/** Whether to make room for one more run, rather than to stretch the figures without it. */
function isBetterSqueezed(squeezed: number, stretched: number): boolean {
  return squeezed >= LEAST && (stretched > MOST || squeezed * stretched >= 0.95);
}

/** How tall to draw each figure. */
function heightsFor(runs: Run[]): Map<Block, number> {
  const heights = new Map<Block, number>();
  const close = (page: Run[]): void => {
    const share = Math.max(LEAST, Math.min(MOST, shareFor(page)));
    for (const { figure } of page) {
      if (figure) heights.set(figure, Math.floor(share * figure.height));
    }
  };
  let page: Run[] = [];
  for (const run of runs) {
    const fuller = [...page, run];
    const over = fixedOf(fuller) + drawnOf(fuller) - PAGE_HEIGHT;
    if (over <= -SPARE || page.length === 0) page = fuller;
    else if (run.flows && run.fixed - over > 8 * ROW) {
      // Each page repeats the table's head, and ends short of a row.
      const carried = (over % PAGE_HEIGHT) + 2 * ROW * Math.ceil(over / PAGE_HEIGHT);
      page = over > 0 ? [{ fixed: carried, figure: null, flows: true }] : fuller;
    } else if (isBetterSqueezed(shareFor(fuller), shareFor(page))) {
      close(fuller);
      page = [];
    } else {
      close(page);
      page = [run];
    }
  }
  return heights;
}

/**
 * Makes figures a little taller or shorter so that they fill their pages. A browser cannot: it
 * moves a figure that does not fit to the next page, and leaves the rest of this one empty.
 */
export function fitToPages(report: Report): Report {
  const notes = report.notes ? report.notes.split('\n') : [];
  const head = [
    ...notes.map((text) => ({ text: text || ' ' })),
    ...report.warnings.map((warning) => ({ warning })),
  ];
  const heights = heightsFor([
    {
      fixed: head.reduce((sum, block) => sum + fixedHeight(block), HEIGHTS.header),
      figure: null,
      flows: false,
    },
    ...report.sections.flatMap(({ blocks }) =>
      keptTogether(blocks).map((group, i) => runOf(group, i === 0 ? HEIGHTS.title : 0)),
    ),
  ]);
  const fitted = (block: Block): Block =>
    'figure' in block ? { ...block, height: heights.get(block) ?? block.height } : block;
  const sections = report.sections.map((each) => ({ ...each, blocks: each.blocks.map(fitted) }));
  return { ...report, sections };
}
