import { changes } from './changes/definition';
import { cva } from './cva/definition';
import type { Definition } from './Definition';
import { groups } from './groups/definition';
import { model } from './model/definition';
import { pls } from './pls/definition';
import { regression } from './regression/definition';
import { relativeWarps } from './relativeWarps/definition';
import { repeatability } from './repeatability/definition';
import { symmetry } from './symmetry/definition';

/** Every kind of analysis, in the order in which they are offered. Projects save these names. */
export const KINDS = {
  model,
  regression,
  groups,
  changes,
  cva,
  pls,
  symmetry,
  repeatability,
  relativeWarps,
} satisfies Record<string, Definition>;

export type Kind = keyof typeof KINDS;

/** A project from a later release may hold a kind that is not among these. */
export function isKind(name: string): name is Kind {
  return Object.hasOwn(KINDS, name);
}

export const KIND_NAMES: Kind[] = Object.keys(KINDS).filter(isKind);
