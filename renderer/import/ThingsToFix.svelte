<!-- @component Stands under the specimen list while the study has anything to mend. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';

  import { counted } from '../../core/common/words';
  import { similarLevels } from '../../core/study/classifiers';
  import { thingsToFix } from '../../core/study/thingsToFix';
  import { unusedData } from '../../core/study/unusedData';
  import { debouncedStudy } from '../state/debouncedStudy.svelte';
  import { openDialog } from '../state/dialogs.svelte';
  import { query, SKIP } from '../state/query.svelte';
  import ThingsToFixDialog from './ThingsToFixDialog.svelte';

  const study = $derived.by(debouncedStudy());
  const images = $derived(study?.specimens.map(({ image }) => image ?? '').join('\n') ?? '');
  // Skipped without images, since it would start a second worker while the first figure is drawn.
  const lost = query('lostImages', () => (images.trim() ? undefined : SKIP), {
    dependsOn: () => [images],
  });
  const things = $derived.by(() => {
    if (!study) return [];
    const { specimens, scheme, settings } = study;
    const lostImages = lost.value ?? [];
    const gone = new Set(lostImages);
    const pictured = new Set(
      specimens
        .filter(({ key, image, mesh }) => (image ?? mesh) && !gone.has(key))
        .map(({ key }) => key),
    );
    // A specimen with a photograph but no landmarks is simply not digitised yet, so is not listed.
    const faults = thingsToFix({ specimens, scheme }, { lostImages }).filter(
      ({ kind, keys }) => kind !== 'undigitised' || keys.some((key) => !pictured.has(key)),
    );
    return [...faults, ...unusedData({ specimens, scheme, settings })];
  });
  const levels = $derived(
    study
      ? similarLevels(
          study.specimens.filter(({ included }) => included),
          study.classifiers,
        )
      : [],
  );
  const count = $derived(things.length + levels.length);
</script>

{#if count > 0}
  <button
    onclick={() => openDialog(ThingsToFixDialog, { things: () => things, levels: () => levels })}
  >
    <TriangleAlert size={15} />
    {counted(count, 'thing')} to fix
  </button>
{/if}

<style>
  button {
    flex: none;
    margin: 8px;
    border-color: transparent;
    background: var(--warning-soft);
    color: var(--warning);
  }
</style>
