<script lang="ts">
  import { counted, formatNumber } from '../../../core/common/words';
  import { updateSpecimens } from '../../../core/study/edits/edit';
  import { setScale } from '../../../core/study/edits/setScale';
  import { distanceBetween } from '../../../core/study/polyline';
  import Field from '../../kit/Field.svelte';
  import Notice from '../../kit/Notice.svelte';
  import NumberField from '../../kit/NumberField.svelte';
  import Section from '../../kit/Section.svelte';
  import { selection } from '../../state/selection.svelte';
  import { session } from '../../state/session.svelte';
  import { toast } from '../../state/toasts.svelte';
  import { calibrate } from '../calibrate';
  import { preferences } from '../preferences.svelte';
  import { rememberRuler } from '../tools/rememberedRuler.svelte';
  import type { PanelProps } from '../tools/Tool';

  const UNITS = ['µm', 'mm', 'cm', 'm', 'in'];

  let { digitiser, photograph }: PanelProps = $props();
  const id = $props.id();
  let reach = $state(0);
  let lengthField: NumberField | undefined = $state();

  const specimen = $derived(digitiser.specimen);
  const calibration = $derived(photograph?.size?.calibration);
  const measured = $derived(digitiser.ruler.length === 2);
  const reaches = $derived([
    { label: 'This specimen', specimens: specimen ? [specimen] : [] },
    {
      label: 'This and those after it',
      specimens: selection.listed.slice(Math.max(0, selection.index)),
    },
    {
      label: 'All without a scale',
      specimens: selection.listed.filter(({ scale }) => scale === null),
    },
    {
      label: selection.search ? 'All that the search finds' : 'All specimens',
      specimens: selection.listed,
    },
  ]);
  const keys = $derived(reaches[reach].specimens.map(({ key }) => key));

  $effect(() => {
    if (measured) lengthField?.select();
  });

  async function apply(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const [[from, to], { rulerLength: length, rulerUnit: unit }] = [digitiser.ruler, preferences];
    const [chosen, measuredNow, marked] = [keys, measured, specimen];
    const { scale = null, unit: ownUnit = null } = marked ?? {};
    const done = await session.edit('Set the scale', (study) =>
      measuredNow
        ? setScale(chosen, { from, to, length, unit })(study)
        : updateSpecimens(chosen, () => ({ scale, unit: ownUnit }))(study),
    );
    if (!done) return;
    if (measuredNow && marked) rememberRuler(marked, { from, to, length, unit });
    toast(`Scale set for ${counted(chosen.length, 'specimen')}`);
    Object.assign(digitiser, { ruler: [], tool: 'landmarks' });
  }

  async function applyCalibration(): Promise<void> {
    if (await calibrate(keys)) Object.assign(digitiser, { ruler: [], tool: 'landmarks' });
  }
</script>

<Section title="Scale of this specimen">
  {#if specimen?.scale}
    <div class="row">
      <p class="grow numeric">
        {formatNumber(specimen.scale)}
        {specimen.unit ?? 'units'} per pixel
      </p>
      <button
        class="link"
        onclick={() =>
          session.edit(
            'Remove the scale',
            updateSpecimens([digitiser.key], () => ({ scale: null, unit: null })),
          )}
      >
        Remove
      </button>
    </div>
  {:else}
    <p class="hint">None yet, so its size is in pixels.</p>
  {/if}
  {#if calibration?.aspect}
    <Notice kind="warning">
      The file says that its pixels are {formatNumber(calibration.aspect)} times as high as wide, which
      distorts the shape. Resample it to square pixels.
    </Notice>
  {:else if calibration}
    <p class="hint numeric">
      The file has a calibration from {calibration.source}: {formatNumber(calibration.scale)}
      {calibration.unit} per pixel.
    </p>
  {/if}
</Section>
<form onsubmit={apply}>
  <Section title="Ruler">
    <p class="hint numeric">
      {measured
        ? `The marks are ${formatNumber(distanceBetween(digitiser.ruler[0], digitiser.ruler[1]), 5)} pixels apart.`
        : 'Click two marks that are far apart.'}
    </p>
    <NumberField
      bind:this={lengthField}
      label="Length"
      value={preferences.rulerLength}
      min={0}
      disabled={!measured}
      onchange={(length) => (preferences.rulerLength = length)}
    />
    <Field label="Unit">
      {#snippet children(field)}
        <input
          id={field}
          list="{id}-units"
          required
          disabled={!measured}
          bind:value={preferences.rulerUnit}
        />
      {/snippet}
    </Field>
    <datalist id="{id}-units">
      {#each UNITS as unit (unit)}<option value={unit}></option>{/each}
    </datalist>
  </Section>
  <Section title="Apply to">
    {#each reaches as { label, specimens }, index (index)}
      <label class="row">
        <input type="radio" name={id} value={index} bind:group={reach} />
        <span class="grow">{label}</span>
        <span class="hint numeric">{specimens.length}</span>
      </label>
    {/each}
    {#if reach > 0}
      <Notice kind="warning">
        One scale suits several photographs only if the camera’s distance and zoom did not change.
        Otherwise their sizes will be wrong.
      </Notice>
    {/if}
    <button
      class="primary"
      disabled={keys.length === 0 || !(measured || (specimen?.scale && reach > 0))}
    >
      {measured || !specimen?.scale ? 'Set scale' : 'Copy this specimen’s scale'}
    </button>
    {#if calibration && !calibration.aspect}
      <button type="button" disabled={keys.length === 0} onclick={applyCalibration}>
        {keys.length > 1 ? 'Use each file’s calibration' : 'Use the file’s calibration'}
      </button>
    {/if}
  </Section>
</form>
