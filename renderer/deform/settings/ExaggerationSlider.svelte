<script lang="ts">
  import Slider from '../../kit/Slider.svelte';
  import { session } from '../../state/session.svelte';

  const STEPS = [0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15, 20, 30, 50];
  const { exaggeration } = $derived(session.settings.deform);
  const step = $derived(STEPS.filter((each) => each < exaggeration).length);
</script>

<Slider
  label="Exaggeration"
  value={step}
  min={0}
  max={STEPS.length - 1}
  format={(at) => `×${at === step ? exaggeration : STEPS[at]}`}
  onchange={(at) => session.set('deform', { exaggeration: STEPS[at] })}
/>
