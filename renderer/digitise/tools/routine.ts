// Where Enter leads: through a specimen's landmarks, curves, outline and scale, then to the next.
import { flushSync } from 'svelte';

import { isPlaced } from '../../../core/study/landmarks';
import {
  remainingSteps,
  type Requirements,
  requirementsOf,
  type Step,
} from '../../../core/study/remainingWork';
import type { Specimen } from '../../../core/study/schema';
import { selection } from '../../state/selection.svelte';
import { session } from '../../state/session.svelte';
import type { Digitiser } from '../digitiser.svelte';
import type { PromptButton } from './Tool';

const ORDER: Step['kind'][] = ['landmarks', 'curves', 'outline', 'scale'];

/** The study's requirements, and whatever she is tracing although no analysis uses it yet. */
function requiredOf({ scheme, tool, curve, key, specimen }: Digitiser): Requirements {
  const { specimens, settings } = session;
  const required = requirementsOf({ scheme, specimens, settings });
  // The first specimen offers the scale. If she passes over it, the others do not ask.
  const isFirst = (): boolean =>
    Boolean(specimen?.landmarks.some(isPlaced)) &&
    specimens.every((each) => each.key === key || !each.landmarks.some(isPlaced));
  return {
    ...required,
    curves: [...scheme.curves.keys()].filter(
      (i) => required.curves.includes(i) || (tool === 'curves' && i === curve),
    ),
    outline: required.outline || tool === 'outline',
    scale: required.scale || (scheme.dimensions === 2 && isFirst()),
  };
}

/** This specimen's next step. Enter may pass over any step but the landmarks. */
export function nextStep(digitiser: Digitiser): Step | undefined {
  const { specimen, tool, curve } = digitiser;
  const steps = specimen ? remainingSteps(specimen, requiredOf(digitiser)) : [];
  return steps.find((step) => {
    if (step.kind === tool) return step.kind === 'curves' && step.curve > curve;
    return step.kind === 'landmarks' || ORDER.indexOf(step.kind) > ORDER.indexOf(tool);
  });
}

/** The next included specimen that needs work; failing that, the next listed. */
function nextSpecimen(required: Requirements): Specimen | undefined {
  const { listed, index } = selection;
  const needing = (needs: Requirements) => (specimen: Specimen) =>
    specimen.included && remainingSteps(specimen, needs).length > 0;
  return (
    listed.slice(index + 1).find(needing(required)) ??
    // A photograph may have no ruler, so the list is not gone through again for scales.
    listed.slice(0, Math.max(0, index)).find(needing({ ...required, scale: false })) ??
    listed.at(index + 1)
  );
}

/** Whether there is no specimen left to go on to. */
export function isLast(digitiser: Digitiser): boolean {
  // Asked after every edit, so the search is spared wherever the list goes on.
  return selection.index + 1 >= selection.listed.length && !nextSpecimen(requiredOf(digitiser));
}

function take(step: Step, digitiser: Digitiser): void {
  Object.assign(digitiser, { tool: step.kind, handle: null });
  if (step.kind === 'curves') digitiser.curve = step.curve;
}

export function goToNextStep(digitiser: Digitiser): void {
  const step = nextStep(digitiser);
  if (step) return take(step, digitiser);
  const required = requiredOf(digitiser);
  const next = nextSpecimen(required);
  if (!next) return void Object.assign(selection, { view: 'Check', key: null });
  // Opening a specimen resets the digitiser, which must happen before its first step is taken.
  flushSync(() => (selection.key = next.key));
  const first = remainingSteps(next, required).at(0);
  if (first) take(first, digitiser);
}

/** On a specimen that still needs landmarks, clicks must not become points of a trace. */
export function startSpecimen(digitiser: Digitiser): void {
  digitiser.reset();
  if (digitiser.tool === 'curves' && nextStep(digitiser)?.kind === 'landmarks')
    digitiser.tool = 'landmarks';
}

export function enterButton(label: string, run: () => unknown, primary = true): PromptButton {
  return { label, key: '↵', primary, run };
}

function labelOf(step: Step | undefined, digitiser: Digitiser): string {
  if (!step) return isLast(digitiser) ? 'Go to Check' : 'Next specimen';
  if (step.kind === 'curves') return `Trace curve ${step.curve + 1}`;
  return { landmarks: 'Place landmarks', outline: 'Outline it', scale: 'Set the scale' }[step.kind];
}

/** The button that says where Enter leads. */
export function nextStepButton(digitiser: Digitiser): PromptButton {
  return enterButton(labelOf(nextStep(digitiser), digitiser), () => goToNextStep(digitiser));
}
