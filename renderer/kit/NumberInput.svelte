<!--
@component A number with either decimal mark, passed on when it is complete and held within its
range. Text that cannot be read stays, with the reason, and stops its form from being submitted.
It is a text input because `type="number"` drops the comma of "2,5" and reads 25.
-->
<script lang="ts" module>
  export interface NumberInputProps {
    /** `null` shows the placeholder. */
    value: number | null;
    onchange: (value: number) => unknown;
    /** Allows the field to be emptied. */
    onclear?: () => unknown;
    min?: number;
    max?: number;
    /** 1 allows whole numbers only. */
    step?: 1 | 'any';
    placeholder?: string;
    disabled?: boolean;
  }
</script>

<script lang="ts">
  import { readTypedNumber } from './typedNumber';

  let {
    value,
    onchange,
    onclear,
    min = -Infinity,
    max = Infinity,
    step = 'any',
    ...attributes
  }: NumberInputProps & { id?: string; 'aria-label'?: string } = $props();
  const problemId = $props.id();
  let input: HTMLInputElement;

  // A result that arrives while she types must not overwrite her digits.
  let draft: string | null = $state(null);
  let problem = $state('');
  /** Whether she has typed since the text was last read. */
  let edited = false;
  const current = $derived(value);

  // A value set from elsewhere, as by Undo, replaces text that was refused.
  $effect(() => {
    void current;
    if (input.validity.customError) revert();
  });

  export function select(): void {
    input.focus();
    input.select();
  }

  function showProblem(text: string): void {
    problem = text;
    input.setCustomValidity(text);
  }

  function revert(): void {
    draft = null;
    showProblem('');
  }

  async function enter(typed: number | null): Promise<void> {
    const held = typed === null ? null : Math.min(max, Math.max(min, typed));
    const shown = (draft = String(held ?? ''));
    showProblem('');
    if (held !== value) await (held === null ? onclear?.() : onchange(held));
    if (draft === shown) draft = null;
  }

  function commit(): void {
    if (!edited) return;
    edited = false;
    if (onclear && input.value.trim() === '') return void enter(null);
    const read = readTypedNumber(input.value, { whole: step === 1 });
    if ('value' in read) void enter(read.value);
    else showProblem(read.problem);
  }

  function onkeydown(event: KeyboardEvent): void {
    const by = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter') return commit();
    if (by) {
      edited = false;
      const read = readTypedNumber(input.value, { whole: step === 1 });
      const from = 'value' in read ? read.value : (value ?? 0);
      void enter(Number((from + by).toPrecision(15)));
    } else if (event.key === 'Escape' && problem) revert();
    else return;
    event.preventDefault();
  }
</script>

<div>
  <input
    {...attributes}
    bind:this={input}
    class="numeric"
    role="spinbutton"
    inputmode="decimal"
    autocomplete="off"
    aria-valuenow={value}
    aria-valuemin={Number.isFinite(min) ? min : undefined}
    aria-valuemax={Number.isFinite(max) ? max : undefined}
    aria-invalid={problem !== ''}
    aria-describedby={problem ? problemId : undefined}
    value={draft ?? String(value ?? '')}
    oninput={() => {
      draft = input.value;
      edited = true;
      showProblem('');
    }}
    onchange={commit}
    onblur={commit}
    oninvalid={(event) => {
      // The reason is shown already, and the browser would repeat it in a bubble.
      event.preventDefault();
      input.focus();
    }}
    {onkeydown}
  />
  {#if problem}<p id={problemId} role="alert">{problem}</p>{/if}
</div>

<style>
  input {
    width: 100%;
  }
  input[aria-invalid='true'] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  p {
    margin-top: 3px;
    color: var(--danger);
    font-size: 12px;
  }
</style>
