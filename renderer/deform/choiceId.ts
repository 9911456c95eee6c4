import type { ShapeChoice } from '../../core/study/settings/shapeChoice';

/** Text that is the same for equal choices; empty for none. */
export function choiceId(choice: ShapeChoice | null): string {
  return choice ? JSON.stringify(Object.entries(choice).sort()) : '';
}
