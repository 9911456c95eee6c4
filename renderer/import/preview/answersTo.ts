import type { Question, Interpretation } from '../../../core/formats/Reading';
import type { ReadOptions } from '../../../core/formats/ReadOptions';

export interface Answer {
  label: string;
  options: ReadOptions;
  /** Whether the preview shows the file read this way. */
  isShown: boolean;
}

/** The buttons under a question. */
export function answersTo({ option, answers }: Question, understood: Interpretation): Answer[] {
  if (answers) return answers.map((each, i) => ({ ...each, isShown: i === 0 }));
  const answer = <Option extends 'dimensions' | 'order' | 'decimal' | 'sheet'>(
    name: Option,
    value: ReadOptions[Option],
    label: string,
  ): Answer => ({
    label,
    options: { [name]: value },
    isShown: understood[name] === value,
  });
  if (option === 'dimensions') return [answer(option, 2, '2D'), answer(option, 3, '3D')];
  if (option === 'order')
    return [answer(option, 'xyxy', 'x1, y1, x2…'), answer(option, 'xxyy', 'x1, x2… y1…')];
  if (option === 'decimal')
    return [answer(option, 'point', 'Decimal point'), answer(option, 'comma', 'Decimal comma')];
  if (option === 'sheet')
    return (understood.sheets ?? []).map((name) => answer(option, name, name));
  const columns = understood.columns?.map(({ role }, i): [string, typeof role] => [
    String(i + 1),
    role,
  ]);
  return [{ label: 'They are coordinates', options: { columns }, isShown: true }];
}

/** A message without the command-line flag at its end; the window has a control instead. */
export function withoutFlag(message: string): string {
  return message.replace(/ \(--[^()]*\)$/, '');
}

/** The same, and without the name of the one file in question, which the dialog's title gives. */
export function aboutFile(message: string, name: string): string {
  const text = withoutFlag(message);
  if (!text.startsWith(`${name}: `) && !text.startsWith(`${name}, `)) return text;
  const rest = text.slice(name.length + 2);
  return rest.charAt(0).toUpperCase() + rest.slice(1);
}
