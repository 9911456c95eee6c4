<!-- @component Builds the model from menus, term by term, or takes it as a formula. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';

  import { readableTerms } from '../../core/analyses/fields/formulaFields';
  import {
    formulaText,
    parseFormula,
    type Term,
    termLabel,
    termText,
    variableText,
  } from '../../core/study/formula';
  import AddMenu from '../kit/AddMenu.svelte';
  import { session } from '../state/session.svelte';
  import { choices } from './choices.svelte';

  interface Props {
    label: string;
    model: string;
    onchange: (model: string) => unknown;
  }

  let { label, model, onchange }: Props = $props();
  const formulaId = $props.id();
  const terms = $derived(readableTerms(model));

  const identity = (term: Term): string => term.map(variableText).sort().join(':');
  const isNew = (term: Term): boolean => !terms.some((each) => identity(each) === identity(term));
  const nameOf = (term: Term): string =>
    term.length === 1 && term[0].transform === 'factor'
      ? `${termLabel(term)}, as groups`
      : termLabel(term);

  const singles: Term[] = $derived(
    [
      ...choices.covariates.map(({ value }) => parseFormula(value)[0]),
      ...session.classifiers.map((classifier): Term => [
        { classifier, transform: choices.numbers.includes(classifier) ? 'factor' : null },
      ]),
    ].filter(isNew),
  );
  const interactions: Term[] = $derived.by(() => {
    const mains = terms.filter(({ length }) => length === 1).flat();
    const extended = terms.flatMap((term) => {
      const last = Math.max(...term.map((variable) => mains.indexOf(variable)));
      return mains.slice(last + 1).map((variable) => [...term, variable]);
    });
    return extended.filter(isNew);
  });

  const change = (to: Term[]): unknown => onchange(formulaText(to));

  /** An interaction goes with the terms that it is made of. */
  function remove(term: Term): void {
    change(terms.filter((each) => !term.every((variable) => each.includes(variable))));
  }

  function write(text: string): void {
    const typed = text.replaceAll('\n', ' ').trim();
    if (typed !== model) onchange(typed);
  }

  function raise(i: number): void {
    change([...terms.slice(0, i - 1), terms[i], terms[i - 1], ...terms.slice(i + 1)]);
  }
</script>

{#snippet menu(action: string, offered: Term[])}
  <AddMenu
    label={action}
    names={offered.map(nameOf)}
    onadd={(i) => change([...terms, offered[i]])}
  />
{/snippet}

{#if terms.length > 0}
  <ol aria-label="Terms of the model">
    {#each terms as term, i (termText(term))}
      <li class="row">
        <span class="grow truncate" title={nameOf(term)}>{nameOf(term)}</span>
        {#if i > 0 && terms[i - 1].length === term.length}
          <button
            class="icon"
            aria-label="Move {nameOf(term)} up"
            title="Enter it earlier"
            onclick={() => raise(i)}
          >
            <ArrowUp size={14} />
          </button>
        {/if}
        <button
          class="icon"
          aria-label="Remove {nameOf(term)}"
          title="Remove"
          onclick={() => remove(term)}
        >
          <X size={14} />
        </button>
      </li>
    {/each}
  </ol>
{/if}
{@render menu('Add a term', singles)}
{@render menu('Add an interaction', interactions)}
<label for={formulaId}>{label}</label>
<textarea
  id={formulaId}
  rows={Math.max(2, Math.ceil(model.length / 28))}
  value={model}
  placeholder="log(size) + a * b"
  spellcheck="false"
  onchange={({ currentTarget }) => write(currentTarget.value)}
  onkeydown={(event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    write(event.currentTarget.value);
  }}></textarea>
<p class="hint">
  Each term is credited only with what those above it leave, so put size first to allow for it.
</p>

<style>
  textarea {
    height: auto;
    padding-block: 4px;
    resize: none;
  }
  ol {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    margin: 0;
    padding: 0;
  }
  li {
    gap: 0;
    padding-left: 9px;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
</style>
