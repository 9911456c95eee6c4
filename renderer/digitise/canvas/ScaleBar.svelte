<!-- @component A bar of a round length, by which a wrong scale can be seen at a glance. -->
<script lang="ts">
  /** The longest that the bar may be, in pixels of the screen. */
  const LONGEST = 160;

  /** `perPixel` is the length that one pixel of the screen covers. */
  let { perPixel, unit }: { perPixel: number; unit: string | null } = $props();

  const length = $derived.by(() => {
    const most = LONGEST * perPixel;
    const power = 10 ** Math.floor(Math.log10(most));
    const digit = [5, 2].find((each) => each * power <= most) ?? 1;
    return Number((digit * power).toPrecision(1));
  });
</script>

{#if length > 0 && Number.isFinite(length)}
  <div class="plate numeric" role="img" aria-label="Scale bar of {length} {unit ?? 'units'}">
    {length}
    {unit ?? 'units'}
    <div class="bar" style:width="{length / perPixel}px"></div>
  </div>
{/if}

<style>
  .plate {
    position: absolute;
    bottom: 8px;
    left: 8px;
    padding: 1px 8px 6px;
    border-radius: 5px;
    background: rgb(10 14 20 / 78%);
    color: #e7eaef;
    font-size: 11px;
    text-align: center;
    pointer-events: none;
  }
  .bar {
    height: 3px;
    margin: auto;
    background: currentcolor;
  }
</style>
