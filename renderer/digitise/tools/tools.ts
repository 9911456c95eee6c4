import type { Mark } from '../canvas/Mark';
import type { View } from '../canvas/view';
import type { Digitiser, ToolName } from '../digitiser.svelte';
import { preferences } from '../preferences.svelte';
import { curveTool } from './curves';
import { landmarkTool } from './landmarks';
import { outlineTool } from './outline.svelte';
import { scaleTool } from './scale';
import type { Tool } from './Tool';

/** The tools, in the order of the toolbar. */
export const TOOLS: Record<ToolName, Tool> = {
  landmarks: landmarkTool,
  curves: curveTool,
  outline: outlineTool,
  scale: scaleTool,
};

export const TOOL_NAMES = Object.keys(TOOLS) as ToolName[];

export function isAvailable(name: ToolName, { scheme }: Digitiser): boolean {
  return scheme.dimensions === 2 || TOOLS[name].onMesh !== undefined;
}

export function chooseTool(name: ToolName, digitiser: Digitiser): void {
  if (isAvailable(name, digitiser)) digitiser.tool = name;
}

/** The specimen being digitised, with the handles of the tool in use. */
export function workMarks(digitiser: Digitiser, view: View): Mark[] {
  const { specimen, tool } = digitiser;
  return specimen && preferences.marks ? TOOLS[tool].marks(digitiser, specimen, view) : [];
}
