import type { Table } from '../../common/Table';
import type { Plot } from '../../figures/Plot';
import type { Superimposition } from '../../shape/Superimposition';
import type { Study } from '../../study/schema';

/** Each `reading` is one plain sentence on how to read the table or the plot. */
export interface ReadTable {
  table: Table;
  reading: string;
}

export interface ReadPlot {
  plot: Plot;
  reading: string;
}

/** A table with a row for every specimen, built only when it is wanted. */
export interface LongTable {
  title: string;
  build: () => Omit<Table, 'title'>;
}

/** An analysis told to people. The window, the report and the command line all show this. */
export interface Finding {
  /** What was found, in a sentence or two. */
  answer: string;
  warnings: string[];
  /** The main one first. */
  tables: ReadTable[];
  /** Where no grid can be drawn, this adds the reason to `warnings`. */
  plots: () => ReadPlot[];
  longTables: LongTable[];
  methods: string[];
}

export interface FindingContext {
  study: Study;
  /** The shapes that were analysed. */
  fit: Superimposition;
  /** Becomes part of the finding's warnings. */
  warn: (warning: string | null) => void;
}

/** A finding as its author writes it. */
export type Telling<Result> = (
  result: Result,
  context: FindingContext,
) => Omit<Finding, 'warnings'>;
