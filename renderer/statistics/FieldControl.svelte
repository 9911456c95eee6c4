<!-- @component The control of each sort of field. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  import type { AnyField, ValueOf } from '../../core/analyses/Definition';
  import { settingsOf } from '../../core/analyses/savedAnalysis';
  import { classifierLevels } from '../../core/study/classifiers';
  import type { Analysis } from '../../core/study/schema';
  import { membersOf, subsetNamed } from '../../core/study/subsets';
  import Checkbox from '../kit/Checkbox.svelte';
  import NumberField from '../kit/NumberField.svelte';
  import Select from '../kit/Select.svelte';
  import Slider from '../kit/Slider.svelte';
  import TextField from '../kit/TextField.svelte';
  import Ticks from '../kit/Ticks.svelte';
  import { session } from '../state/session.svelte';
  import AxisPair from './AxisPair.svelte';
  import { choices } from './choices.svelte';
  import ModelBuilder from './ModelBuilder.svelte';

  type Sort = AnyField['sort'];
  type FieldOf<Each extends Sort> = Extract<AnyField, { sort: Each }>;
  type Control<Each extends Sort> = Snippet<[FieldOf<Each>, ValueOf<FieldOf<Each>>]>;
  type Value<Each extends Sort> = ValueOf<FieldOf<Each>>;

  interface Props {
    field: AnyField;
    value: unknown;
    analysis: Analysis;
    /** How many axes the result has. */
    axisCount: number;
    onchange: (value: Value<Sort>) => unknown;
  }

  let { field, value, analysis, axisCount, onchange }: Props = $props();

  const CONTROLS: { [Each in Sort]: Control<Each> } = {
    classifier: oneClassifier,
    classifiers,
    levelPair,
    formula,
    variable,
    variables,
    points,
    number: slider,
    count,
    switch: checkbox,
    axes,
  };
  // The value has passed this field's own schema, which the types cannot follow.
  const control = $derived(CONTROLS[field.sort] as Snippet<[AnyField, unknown]>);

  function levelsOf(classifier: unknown): string[] {
    const subset = subsetNamed(session.study, analysis.subset);
    const specimens = subset ? membersOf(session.specimens, subset) : session.specimens;
    const included = specimens.filter((each) => each.included);
    return typeof classifier === 'string' ? classifierLevels(included, classifier) : [];
  }
</script>

{#snippet oneClassifier({ label, none }: FieldOf<'classifier'>, value: Value<'classifier'>)}
  <Select {label} {value} options={choices.classifiersOr(none)} {onchange} />
{/snippet}

{#snippet classifiers({ label }: FieldOf<'classifiers'>, value: Value<'classifiers'>)}
  <Ticks {label} {value} offered={session.classifiers} {onchange} />
{/snippet}

{#snippet levelPair({ dependsOn }: FieldOf<'levelPair'>, [from, to]: Value<'levelPair'>)}
  {@const levels = levelsOf(settingsOf(analysis)[dependsOn])}
  {#if levels.length > 1}
    {@const options = levels.map((level) => ({ value: level, label: level }))}
    {@const [first, last] = [from ?? levels[0], to ?? levels[levels.length - 1]]}
    <Select
      label="From"
      value={first}
      {options}
      onchange={(level) => onchange([level, level === last ? first : last])}
    />
    <Select
      label="To"
      value={last}
      {options}
      onchange={(level) => onchange([level === first ? last : first, level])}
    />
  {/if}
{/snippet}

{#snippet formula({ label }: FieldOf<'formula'>, model: Value<'formula'>)}
  <ModelBuilder {label} {model} {onchange} />
{/snippet}

{#snippet variable({ label }: FieldOf<'variable'>, value: Value<'variable'>)}
  <Select
    {label}
    {value}
    options={[{ value: '', label: 'None' }, ...choices.covariates]}
    {onchange}
  />
{/snippet}

{#snippet variables({ label }: FieldOf<'variables'>, value: Value<'variables'>)}
  <Ticks
    {label}
    {value}
    offered={choices.covariates.map((each) => each.value)}
    labelOf={(text) => choices.covariates.find((each) => each.value === text)?.label ?? text}
    {onchange}
  />
{/snippet}

{#snippet points({ label, placeholder }: FieldOf<'points'>, value: Value<'points'>)}
  <TextField
    {label}
    {value}
    {placeholder}
    hint={session.scheme.curves.length > 0
      ? 'C1 stands for the semilandmarks of the first curve.'
      : undefined}
    {onchange}
  />
{/snippet}

{#snippet slider({ label, min, max, step, describe }: FieldOf<'number'>, value: Value<'number'>)}
  <Slider {label} {value} {min} {max} {step} format={describe} {onchange} />
{/snippet}

{#snippet count({ label, choose, usual }: FieldOf<'count'>, value: Value<'count'>)}
  <Checkbox
    label={choose}
    checked={value !== null}
    onchange={(chosen) => onchange(chosen ? usual : null)}
  />
  {#if value !== null}<NumberField {label} {value} min={1} step={1} {onchange} />{/if}
{/snippet}

{#snippet checkbox({ label }: FieldOf<'switch'>, checked: Value<'switch'>)}
  <Checkbox {label} {checked} {onchange} />
{/snippet}

{#snippet axes({ prefix }: FieldOf<'axes'>, value: Value<'axes'>)}
  <AxisPair {prefix} count={axisCount} axes={value} {onchange} />
{/snippet}

{@render control(field, value)}
