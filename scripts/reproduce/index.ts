// npm run reproduce: repeats the papers' experiments, and rewrites docs/reproduction.md.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

import { format, resolveConfig } from 'prettier';

import { cellFormats, type Table } from '../../core/common/Table';
import { LIGHT } from '../../core/figures/theme';
import { shareKernelWork } from '../../core/workbench/shareKernelWork';
import { approximateWarps } from './approximateWarps';
import type { Chapter, Illustration } from './Chapter';
import { crowdedSubset } from './crowdedSubset';
import { finiteElement } from './finiteElement';
import { notchedRectangle } from './notchedRectangle';
import { raisedCentre } from './raisedCentre';
import { subsetErrors } from './subsetErrors';
import { testSizeAndPower } from './testSizeAndPower';
import { timeAndMemory } from './timeAndMemory';

const DOCS = resolve(import.meta.dirname, '../../docs');
const IMAGES = 'images/reproduction';
const WIDTH = 840;

const CHAPTERS: (() => Chapter | Promise<Chapter>)[] = [
  subsetErrors,
  approximateWarps,
  crowdedSubset,
  timeAndMemory,
  notchedRectangle,
  raisedCentre,
  finiteElement,
  testSizeAndPower,
];

const OPENING = `# The papers, reproduced

\`npm run reproduce\` writes this page and its figures with the library's own code; edit \`scripts/reproduce\`, not the page. All data here are synthetic and seeded, so only the timings change between runs. [Splines](splines.md) defines the kernels and methods.`;

function tableMarkdown(table: Table): string {
  const formats = cellFormats(table);
  const rows = [
    table.columns,
    formats.map(({ numeric }) => (numeric ? '--:' : '---')),
    ...table.rows.map((row) => row.map((cell, j) => formats[j].show(cell))),
  ];
  return `**${table.title}**\n\n${rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`;
}

function figureMarkdown({ name, drawing, height, alt }: Illustration): string {
  writeFileSync(
    resolve(DOCS, IMAGES, `${name}.svg`),
    `${drawing({ width: WIDTH, height, theme: LIGHT }).svg}\n`,
  );
  return `![${alt}](${IMAGES}/${name}.svg)`;
}

async function main(): Promise<void> {
  shareKernelWork();
  const parts: Chapter = [OPENING];
  for (const chapter of CHAPTERS) {
    console.log(chapter.name);
    parts.push(...(await chapter()));
  }
  rmSync(resolve(DOCS, IMAGES), { recursive: true, force: true });
  mkdirSync(resolve(DOCS, IMAGES), { recursive: true });
  const markdown = parts.map((part) => {
    if (typeof part === 'string') return part;
    return 'rows' in part ? tableMarkdown(part) : figureMarkdown(part);
  });
  const filepath = resolve(DOCS, 'reproduction.md');
  writeFileSync(
    filepath,
    await format(markdown.join('\n\n'), { ...(await resolveConfig(filepath)), filepath }),
  );
  console.log('Wrote docs/reproduction.md');
}

void main();
