<!-- @component What has been excluded or mirrored, each with a way back. -->
<script lang="ts">
  import { updateSpecimens } from '../../core/study/edits/edit';
  import { updateLandmark } from '../../core/study/edits/updateScheme';
  import { landmarkLabel } from '../../core/study/landmarks';
  import PanelHeading from '../kit/PanelHeading.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';

  const MOST_SHOWN = 100;

  const decisions = $derived.by(() => {
    const { scheme, specimens } = session;
    const ofLandmarks = scheme.landmarks.flatMap(({ included }, i) =>
      included
        ? []
        : {
            name: `Landmark ${landmarkLabel(scheme, i)}`,
            state: 'excluded',
            way: 'Include',
            edit: updateLandmark(i, { included: true }),
          },
    );
    const ofSpecimens = specimens
      .filter(({ included, mirrored }) => !included || mirrored)
      .slice(0, MOST_SHOWN)
      .map((specimen) => ({
        name: selection.nameOf(specimen),
        state: specimen.included ? 'mirrored' : 'excluded',
        way: specimen.included ? 'Unmirror' : 'Include',
        edit: updateSpecimens([specimen.key], ({ included }) =>
          included ? { mirrored: false } : { included: true },
        ),
      }));
    return [...ofLandmarks, ...ofSpecimens];
  });
</script>

{#if decisions.length > 0}
  <PanelHeading title="Excluded or mirrored" />
  <ul aria-label="Excluded or mirrored">
    {#each decisions as { name, state, way, edit }, i (i)}
      <li class="row">
        <span class="grow truncate" title={name}>{name} <span class="hint">{state}</span></span>
        <button
          class="link"
          aria-label="{way} {name}"
          onclick={() => session.edit(`${way} ${name}`, edit)}
        >
          {way}
        </button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    max-height: 30%;
    margin: 0;
    padding: 0 14px 10px;
    overflow: auto;
  }
  li {
    height: 26px;
  }
</style>
