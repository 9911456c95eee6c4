import type { Mesh } from '../common/Mesh';
import type { OnProgress } from '../common/progress';
import type { Raster } from '../common/Raster';
import type { Table } from '../common/Table';
import type { SuggestionAccuracy } from '../common/suggestionAccuracy';
import type { Drawing } from '../figures/Figure';
import type { Comparison } from '../shape/deformation/comparedShapes';
import type { Superimposition } from '../shape/Superimposition';
import type { Specimen, Study } from '../study/schema';

/** How a report reaches the files that the study names. */
export interface ReportMedia {
  decodeImage: (path: string, options?: { maxSide?: number }) => Promise<Raster>;
  imageSize: (path: string) => Promise<{ width: number; height: number }>;
  /** In the coordinates of the specimen's landmarks. */
  specimenMesh: (specimen: Specimen) => Promise<{ mesh: Mesh; warnings: string[] }>;
  /** Suggests each finished specimen's landmarks from the others. */
  suggestionAccuracy: (study: Study, onProgress: OnProgress) => Promise<SuggestionAccuracy>;
  /** A `data:` address that holds the picture. */
  embedImage: (raster: Raster) => Promise<string>;
}

export interface ReportInput {
  /** Within the section's subset. */
  study: Study;
  superimposition: Superimposition;
  comparisons: Comparison[];
  media: ReportMedia;
  onProgress: OnProgress;
  /** Whether a comparison that cannot be drawn fails the report. */
  strict: boolean;
}

/** The width, in pixels, at which every figure is drawn. */
export const FIGURE_WIDTH = 680;

export interface FigureBlock {
  figure: Drawing;
  /** What suits it. It is drawn a little taller or shorter to fill its page, unless it is `rigid`. */
  height: number;
  rigid?: boolean;
  caption: string;
}

/** Figures and tables are numbered for you. All text is escaped. */
export type Block =
  | { heading: string }
  | { text: string }
  | { warning: string }
  | FigureBlock
  | { table: Table; caption?: string };

export interface ReportPart {
  blocks: Block[];
  /** Sentences for the methods paragraph, from the settings used. Repeats are merged. */
  methods?: string[];
}

export interface ReportSection {
  /** Saved in projects, so never renamed. */
  id: string;
  title: string;
  /** An InputError leaves the section with its message, and the rest of the report standing. */
  build: (input: ReportInput) => ReportPart | Promise<ReportPart>;
  /** Whether the study has anything for it; by default always. */
  applies?: (study: Study) => boolean;
  /**
   * Tables too long to print, such as scores, which are exported with the printed ones. A section
   * without this has no tables at all.
   */
  dataTables?: (input: ReportInput) => Table[];
}

/** A section as one study's report has it. */
export interface PlannedSection extends ReportSection {
  /** Sections of one topic share a paragraph of the methods. */
  topic: 'shapes' | 'deformations' | 'analyses';
  /** `null` for all specimens. */
  subset: string | null;
}
