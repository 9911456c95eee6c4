<script lang="ts">
  import {
    isScaleFree,
    KERNEL_DIAMETER,
    KERNEL_NAMES,
    KERNEL_SCALES,
    type KernelName,
  } from '../../../core/common/splineChoices';
  import { formatNumber } from '../../../core/common/words';
  import { KERNEL_WORDS } from '../../../core/figures/grids/splineWords';
  import Checkbox from '../../kit/Checkbox.svelte';
  import NumberField from '../../kit/NumberField.svelte';
  import Section from '../../kit/Section.svelte';
  import Select from '../../kit/Select.svelte';
  import Slider from '../../kit/Slider.svelte';
  import { session } from '../../state/session.svelte';

  /** The slider moves in powers of ten, and its left end is no smoothing at all. */
  const DECADES = 6;
  const KERNELS = KERNEL_NAMES.map((value) => ({ value, label: KERNEL_WORDS[value].label }));

  const { kernel, smoothing } = $derived(session.settings.deform);
  const lightest = $derived(KERNEL_SCALES[kernel.name].heaviest - DECADES);
  const lambdaAt = (power: number): number =>
    power <= lightest ? 0 : Number((10 ** power).toPrecision(2));

  function describe(power: number): string {
    if (smoothing === 'auto') return 'automatic';
    return lambdaAt(power) === 0 ? 'none' : formatNumber(lambdaAt(power), 2);
  }

  // One kernel's λ means nothing to another.
  const choose = (name: KernelName): Promise<boolean> =>
    session.set('deform', {
      kernel: { name, parameter: KERNEL_SCALES[name].parameter },
      smoothing: smoothing === 'auto' ? smoothing : 0,
    });
</script>

<Section title="Spline">
  <Select label="Kernel" value={kernel.name} options={KERNELS} onchange={choose} />
  {#if kernel.parameter !== undefined}
    <NumberField
      label="Parameter k"
      value={kernel.parameter}
      min={0}
      onchange={(parameter) => session.set('deform', { kernel: { ...kernel, parameter } })}
    />
  {/if}
  {#if kernel.name !== 'thin-plate'}
    <p class="hint">
      U = {KERNEL_WORDS[kernel.name].formula}{isScaleFree(kernel.name)
        ? ''
        : `, with the shape ${KERNEL_DIAMETER} across`}.
    </p>
  {/if}
  <Slider
    label="Smoothing"
    value={smoothing === 'auto' ? lightest : Math.max(lightest, Math.log10(smoothing))}
    min={lightest}
    max={lightest + DECADES}
    step={0.1}
    format={describe}
    disabled={smoothing === 'auto'}
    onchange={(power) => session.set('deform', { smoothing: lambdaAt(power) })}
  />
  <Checkbox
    label="Smooth by cross-validation"
    checked={smoothing === 'auto'}
    onchange={(checked) => session.set('deform', { smoothing: checked ? 'auto' : 0 })}
  />
</Section>
