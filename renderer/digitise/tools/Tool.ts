import type { Component } from 'svelte';

import type { Point, Specimen } from '../../../core/study/schema';
import type { Tracing } from '../../mesh/digitising/specimenMarks';
import type { EditOptions } from '../../state/session.svelte';
import type { Mark } from '../canvas/Mark';
import type { Photograph } from '../canvas/Photograph.svelte';
import type { PointerActions } from '../canvas/pointer';
import type { View } from '../canvas/view';
import type { Digitiser } from '../digitiser.svelte';

/** What keys and panels ask of the canvas, flat or solid. */
export interface StageControls {
  fit: () => void;
  zoom: (factor: number) => void;
  nudge: (right: number, up: number) => void;
  reveal?: (landmark: number) => void;
  clickMiddle?: () => void;
}

export interface PanelProps {
  digitiser: Digitiser;
  photograph: Photograph | null;
  stage: StageControls | undefined;
}

export interface PromptButton {
  label: string;
  /** The key that does the same, as shown on the button. */
  key?: string;
  primary?: boolean;
  run: () => unknown;
}

export interface Prompt {
  title: string;
  detail: string;
  buttons: PromptButton[];
}

/** The point that the arrow keys move and the magnifier shows. */
export interface SelectedPoint {
  /** Tells it from the specimen's other points, so that a run of nudges undoes as one. */
  name: string;
  position: Point;
  move: (to: Point, options: EditOptions) => void;
}

/** Actions by key, as `keyOf` names keys, in lower case. */
export type KeyActions = Partial<Record<string, (event: KeyboardEvent) => unknown>>;

/** Sections of the shortcut sheet by title. A row is a meaning and its keys. */
export type ShortcutSections = Record<string, [string, ...string[]][]>;

/** All that differs between the tools of the Digitise view. */
export interface Tool {
  label: string;
  /** The letter that chooses it. */
  key: string;
  Panel: Component<PanelProps>;
  /** `suggesting` says how suggestions are getting on, when there is anything to say. */
  prompt: (digitiser: Digitiser, suggesting: string) => Prompt;
  marks: (digitiser: Digitiser, specimen: Specimen, view: View) => Mark[];
  pointer: (digitiser: Digitiser, view: View) => PointerActions;
  keys: (digitiser: Digitiser, stage?: StageControls) => KeyActions;
  shortcuts?: ShortcutSections;
  selectedPoint?: (digitiser: Digitiser) => SelectedPoint | null;
  /** The landmark that the next click places. The view follows its suggestion. */
  nextLandmark?: (digitiser: Digitiser) => number | null;
  /** What the guide picks out on a finished specimen. Without this, the panel has no guide. */
  guide?: (digitiser: Digitiser) => { landmark?: number | null; curve?: number };
  /** What it does on a mesh. Without this, the tool is for 2D studies only. */
  onMesh?: (digitiser: Digitiser) => { place?: (point: Point) => void; tracing?: Tracing };
}

/** The index after or before `from` among `count` points, going round at the ends. */
export function steppedIndex(from: number | null, by: 1 | -1, count: number): number {
  return ((from ?? (by > 0 ? -1 : 0)) + by + count) % count;
}
