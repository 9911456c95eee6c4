import type { Table } from '../../common/Table';
import { counted } from '../../common/words';
import { type Content, element, Markup } from '../../figures/svg/markup';
import { LIGHT } from '../../figures/theme';
import type { Report } from '../assembleReport';
import { type Block, FIGURE_WIDTH } from '../ReportSection';
import { fitToPages, keptTogether } from './fitToPages';
import { printedTable } from './printedTable';
import style from './report.css?raw';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

function tableHtml(table: Table, label: string, caption = ''): Markup {
  const { columns, numeric, rows, isCut, setting } = printedTable(table);
  const row = (tag: string, cells: string[]): Markup =>
    element(
      'tr',
      {},
      cells.map((cell, j) => {
        const isTurned = tag === 'th' && setting === 'upright' && numeric[j];
        const content = isTurned ? element('span', {}, cell) : cell;
        return element(cell ? tag : 'td', { class: numeric[j] && 'number' }, content);
      }),
    );
  const cut =
    isCut &&
    ` Only the first part is printed: the exported table has ${counted(table.rows.length, 'row')} and ${counted(table.columns.length, 'column')}.`;
  return element(
    'table',
    { class: setting !== 'roomy' && 'tight' },
    element('caption', {}, element('b', {}, label), ` ${table.title}. ${caption}`.trimEnd(), cut),
    element('thead', {}, row('th', columns)),
    element(
      'tbody',
      {},
      rows.map((cells) => row('td', cells)),
    ),
  );
}

/** One self-contained page: no script, and nothing to fetch. */
export function reportHtml(report: Report): string {
  let [figures, tables] = [0, 0];
  const blockHtml = (block: Block): Content => {
    if ('heading' in block) return element('h3', {}, block.heading);
    if ('text' in block) return element('p', {}, block.text);
    if ('warning' in block) return element('p', { class: 'warning' }, block.warning);
    if ('table' in block) return tableHtml(block.table, `Table ${++tables}.`, block.caption);
    const { svg } = block.figure({ width: FIGURE_WIDTH, height: block.height, theme: LIGHT });
    const caption = element(
      'figcaption',
      {},
      element('b', {}, `Figure ${++figures}.`),
      ` ${block.caption}`,
    );
    return element('figure', {}, new Markup(svg), caption);
  };
  const groupHtml = (blocks: Block[]): Content => {
    const flows = blocks.some((block) => 'table' in block && printedTable(block.table).flows);
    return element('div', { class: !flows && 'together' }, blocks.map(blockHtml));
  };
  const section = (title: string, content: Content): Content => [
    element('section', {}, element('h2', {}, title), content),
    '\n',
  ];

  const head = [
    new Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width">'),
    new Markup(`<meta http-equiv="Content-Security-Policy" content="${POLICY}">`),
    element('title', {}, report.title),
    element('style', {}, new Markup(style)),
  ];
  const body = [
    element(
      'header',
      {},
      element('p', { class: 'kind' }, 'Deformation report'),
      element('h1', {}, report.title),
      report.notes && element('p', { class: 'notes' }, report.notes),
    ),
    report.warnings.map((warning) => blockHtml({ warning })),
    fitToPages(report).sections.map(({ title, blocks }, i) =>
      section(`${i + 1}. ${title}`, keptTogether(blocks).map(groupHtml)),
    ),
    section(
      'Methods',
      report.methods.map((text) => element('p', { class: 'methods' }, text)),
    ),
    section(
      'References',
      report.references.map((text) => element('p', { class: 'reference' }, text)),
    ),
  ];
  const page = element(
    'html',
    { lang: 'en-GB' },
    element('head', {}, head),
    element('body', {}, element('main', {}, body)),
  );
  return `<!doctype html>\n${page.text}\n`;
}
