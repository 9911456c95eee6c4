<!-- @component Under the photograph: what to do now, and the buttons for it. -->
<script lang="ts">
  import { counted } from '../../core/common/words';
  import { isSuggestion, landmarkLabel } from '../../core/study/landmarks';
  import { deletePoint, isLast, proceed } from './actions';
  import { editScheme } from './commands';
  import type { Digitiser } from './digitiser.svelte';

  /** `suggesting` says how suggestions are getting on, when there is anything to say. */
  let { digitiser, suggesting }: { digitiser: Digitiser; suggesting: string } = $props();
  const { tool, scheme, next, selected, landmarks, ruler } = $derived(digitiser);
  const adding = $derived(next === scheme.landmarks.length);
  const suggestions = $derived(landmarks.filter(isSuggestion).length);
  const curve = $derived(scheme.curves.at(digitiser.curve));
  const last = $derived(isLast(digitiser));
  const onward = $derived(last ? 'Go to Check' : 'Next specimen');

  const [title, detail] = $derived.by(() => {
    if (scheme.dimensions === 3 && digitiser.specimen?.mesh === null) {
      return [next === null ? 'Finished' : 'No mesh', 'Attach a mesh to place or move landmarks.'];
    }
    if (tool === 'scale') {
      if (ruler.length === 2)
        return ['Enter the length between the marks', 'Drag either mark to correct it.'];
      return [
        `Click the ${ruler.length === 0 ? 'first' : 'second'} mark on the ruler`,
        'The farther apart the two marks, the more exact the scale.',
      ];
    }
    if (tool === 'curves') {
      if (!curve) return ['The scheme has no curves', 'Add one, then trace it on each specimen.'];
      const ends =
        curve.start === null || curve.end === null
          ? ''
          : `, from ${landmarkLabel(scheme, curve.start)} to ${landmarkLabel(scheme, curve.end)}`;
      return [
        `Trace ${curve.name || `curve ${digitiser.curve + 1}`}${ends}`,
        'Click along it, or Shift-drag. Drag a point to correct it.',
      ];
    }
    if (next === null) {
      const chosen =
        selected === null
          ? 'Drag a landmark to correct it.'
          : `Landmark ${landmarkLabel(scheme, selected)} is selected; the arrow keys nudge it.`;
      return [last ? 'Finished: that was the last specimen' : 'Finished', chosen];
    }
    if (adding)
      return [
        `Click to add landmark ${next + 1}`,
        'Each click adds a landmark to the scheme, for every specimen.',
      ];
    const { name, description } = scheme.landmarks[next];
    return [`Place landmark ${next + 1}${name ? `: ${name}` : ''}`, description || suggesting];
  });
</script>

{#snippet action(label: string, key: string, run: () => unknown, primary = false)}
  <!-- The focus stays on the photograph, so that Enter and the arrows go on working there. -->
  <button class:primary onmousedown={(event) => event.preventDefault()} onclick={run}>
    {label}{#if key}<kbd aria-hidden="true">{key}</kbd>{/if}
  </button>
{/snippet}

<div class="prompt row">
  <div class="grow" role="status">
    <p class="title truncate" {title}>{title}</p>
    <p class="detail hint" title={detail}>{detail}</p>
  </div>
  {#if tool === 'curves' && curve}
    {#if digitiser.trace.length > 0}{@render action('Clear trace', '', () =>
        digitiser.retrace([]),
      )}{/if}
    {@render action(
      digitiser.curve + 1 < scheme.curves.length ? 'Next curve' : onward,
      '↵',
      () => proceed(digitiser),
      true,
    )}
  {:else if tool === 'curves'}
    {@render action('Add a curve…', '', () => editScheme('Curves'), true)}
  {:else if tool === 'landmarks' && adding}
    {#if digitiser.growing}{@render action(
        'That is all of them',
        '↵',
        () => proceed(digitiser),
        true,
      )}{/if}
  {:else if tool === 'landmarks' && next === null}
    {#if selected !== null}
      {@render action('Clear', 'Del', () => deletePoint(digitiser))}
      {@render action('Missing', 'M', () => digitiser.markMissing())}
    {/if}
    {@render action(onward, '↵', () => proceed(digitiser), true)}
  {:else if tool === 'landmarks' && next !== null}
    {@render action('Missing', 'M', () => digitiser.markMissing())}
    {#if isSuggestion(landmarks[next])}{@render action('Accept', '↵', () =>
        proceed(digitiser),
      )}{/if}
    {#if suggestions > 0}
      {@render action(
        `Accept ${counted(suggestions, 'suggestion')}`,
        'A',
        () => digitiser.acceptAll(),
        true,
      )}
    {/if}
  {/if}
</div>

<style>
  .prompt {
    flex: none;
    gap: 6px;
    height: 62px;
    padding: 0 10px 0 14px;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
  .title {
    font-size: 14px;
    font-weight: 600;
  }
  .detail {
    display: -webkit-box;
    overflow: hidden;
    line-height: 1.3;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  kbd {
    margin-right: -4px;
    padding: 0 4px;
    border-color: rgb(128 140 155 / 55%);
    background: none;
  }
  .primary kbd {
    border-color: currentcolor;
  }
</style>
