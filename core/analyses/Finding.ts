import type { Table } from '../common/Table';
import type { Plot } from '../figures/plots/Plot';
import type { Superimposition } from '../shape/Superimposition';
import type { Study } from '../study/schema';

/** Each `caption` is one plain sentence on how to read the table or the plot. */
export interface CaptionedTable {
  table: Table;
  caption: string;
}

export interface CaptionedPlot {
  plot: Plot;
  caption: string;
}

/** A table with a row for every specimen, built only when it is wanted. */
export interface LongTable {
  title: string;
  build: () => Omit<Table, 'title'>;
}

/** What a kind of analysis says of its result. */
export interface Description {
  /** What was found, in a sentence or two. */
  answer: string;
  /** The main one first. */
  tables: CaptionedTable[];
  longTables: LongTable[];
  methods: string[];
  /** Whether the window shows the main table above the first figure. */
  leadsWithTable?: boolean;
  /** How many axes there are to choose from, in an ordination. */
  axisCount?: number;
  /** Specimens that had to be mirrored for this analysis, and what to call them. */
  toMirror?: { name: string; keys: string[] } | null;
}

/** An analysis put for people to read. The window, the report and the command line all show this. */
export interface Finding extends Description {
  warnings: string[];
  /** Made only when wanted. Where no grid can be drawn, the reason comes with them. */
  plots: () => { plots: CaptionedPlot[]; warnings: string[] };
}

export interface FindingContext {
  /** Within the analysis's subset. */
  study: Study;
  /** The shapes that were analysed. */
  fit: Superimposition;
  /** Becomes part of the finding's warnings. */
  warn: (warning: string | null) => void;
}
