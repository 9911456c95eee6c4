<!-- @component The settings that belong to one analysis. -->
<script lang="ts">
  import type { Analysis } from '../../core/study/analyses';
  import Checkbox from '../kit/Checkbox.svelte';
  import NumberField from '../kit/NumberField.svelte';
  import Select from '../kit/Select.svelte';
  import Slider from '../kit/Slider.svelte';
  import { session } from '../state/session.svelte';
  import AxisPair from './AxisPair.svelte';
  import ChangeSettings from './ChangeSettings.svelte';
  import { choices } from './choices.svelte';
  import ModelBuilder from './ModelBuilder.svelte';
  import SizeCorrection from './SizeCorrection.svelte';
  import SymmetrySettings from './SymmetrySettings.svelte';
  import TextSetting from './TextSetting.svelte';
  import Ticks from './Ticks.svelte';

  const USUAL_COMPONENTS = 10;

  let { analysis, axisCount }: { analysis: Analysis; axisCount: number } = $props();
  const { regression, groups, cva, pls, repeatability, relativeWarps } = $derived(
    session.settings.statistics,
  );
  const covariates = $derived(choices.covariates.map(({ value }) => value));
  const labelOf = (covariate: string): string =>
    choices.covariates.find(({ value }) => value === covariate)?.label ?? covariate;
</script>

{#if analysis === 'model'}
  <ModelBuilder />
{:else if analysis === 'regression'}
  <Select
    label="Predictor"
    value={regression.predictor}
    options={[{ value: '', label: 'None' }, ...choices.covariates]}
    onchange={(predictor) => choices.set('regression', { predictor })}
  />
  <Select
    label="Groups"
    value={regression.groups}
    options={choices.classifiersOr('None')}
    onchange={(groups) => choices.set('regression', { groups })}
  />
  <SizeCorrection />
{:else if analysis === 'groups'}
  <Ticks
    label="Groups"
    offered={session.classifiers}
    value={groups.by}
    onchange={(by) => choices.set('groups', { by })}
  />
  <Ticks
    label="Adjust for"
    offered={covariates}
    {labelOf}
    value={groups.covariates}
    onchange={(covariates) => choices.set('groups', { covariates })}
  />
{:else if analysis === 'changes'}
  <ChangeSettings />
{:else if analysis === 'cva'}
  <Ticks
    label="Groups"
    offered={session.classifiers}
    value={cva.by}
    onchange={(by) => choices.set('cva', { by })}
  />
  <AxisPair
    prefix="CV"
    count={axisCount}
    axes={cva.axes}
    onchange={(axes) => choices.set('cva', { axes })}
  />
  <Checkbox
    label="Choose how many PCs to keep"
    checked={cva.components !== null}
    onchange={(chosen) => choices.set('cva', { components: chosen ? USUAL_COMPONENTS : null })}
  />
  {#if cva.components !== null}
    <NumberField
      label="PCs kept"
      value={cva.components}
      min={1}
      step={1}
      onchange={(components) => choices.set('cva', { components })}
    />
  {/if}
{:else if analysis === 'pls'}
  <TextSetting
    label="Landmarks"
    value={pls.first}
    placeholder={pls.covariates.length > 0 ? 'all' : '1-4, 7'}
    onchange={(first) => choices.set('pls', { first })}
  />
  <TextSetting
    label="Against"
    value={pls.second}
    placeholder="the rest"
    disabled={pls.covariates.length > 0}
    onchange={(second) => choices.set('pls', { second })}
  />
  <Ticks
    label="Or against"
    offered={covariates}
    {labelOf}
    value={pls.covariates}
    onchange={(covariates) => choices.set('pls', { covariates })}
  />
  <Checkbox
    label="Keep one superimposition"
    checked={pls.jointFit}
    onchange={(jointFit) => choices.set('pls', { jointFit })}
  />
  {#if session.scheme.curves.length > 0}<p class="hint">
      C1 stands for the semilandmarks of the first curve.
    </p>{/if}
{:else if analysis === 'symmetry'}
  <SymmetrySettings />
{:else if analysis === 'repeatability'}
  <Ticks
    label="Replicates share"
    offered={session.classifiers}
    value={repeatability.by}
    onchange={(by) => choices.set('repeatability', { by })}
  />
{:else}
  <Slider
    label="α"
    value={relativeWarps.alpha}
    min={-2}
    max={2}
    step={0.25}
    format={(alpha) =>
      `${alpha}, ${alpha === 0 ? 'every scale alike' : alpha > 0 ? 'broad changes' : 'local changes'}`.replace(
        '-',
        '−',
      )}
    onchange={(alpha) => choices.set('relativeWarps', { alpha })}
  />
  <Checkbox
    label="Include the uniform part"
    checked={relativeWarps.uniform}
    onchange={(uniform) => choices.set('relativeWarps', { uniform })}
  />
  <AxisPair
    prefix="RW"
    count={axisCount}
    axes={relativeWarps.axes}
    onchange={(axes) => choices.set('relativeWarps', { axes })}
  />
  <Checkbox
    label="Put in the report"
    checked={relativeWarps.enabled}
    onchange={(enabled) => choices.set('relativeWarps', { enabled })}
  />
{/if}
