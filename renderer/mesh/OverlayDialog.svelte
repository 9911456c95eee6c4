<!-- @component Every specimen whose landmarks are not on its mesh, with the remedies in one step. -->
<script lang="ts">
  import { counted, formatNumber, listed } from '../../core/common/words';
  import { moveOntoMesh } from '../../core/study/edits/moveOntoMesh';
  import type { OverlayCheck } from '../../core/workbench/meshes/checkOverlays';
  import Dialog from '../kit/Dialog.svelte';
  import Result from '../kit/Result.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { query } from '../state/query.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { toast } from '../state/toasts.svelte';

  let { close }: DialogProps = $props();
  const checks = query('meshOverlays', () => undefined, { dependsOn: () => [session.specimens] });
  const moves = $derived(
    (checks.value ?? []).flatMap((check) =>
      'remedy' in check && check.remedy ? [moveOntoMesh(check.key, check.remedy.placement)] : [],
    ),
  );

  function finding(check: OverlayCheck): string | null {
    if ('problem' in check) return check.problem;
    const { fits, gap, remedy, strays } = check;
    if (remedy) return `${remedy.cause} Remedy: ${remedy.action.toLowerCase()}.`;
    if (!fits) return `Off the mesh by ${formatNumber(gap, 3)}, for no known cause.`;
    return strays.length > 0
      ? `Clear of the surface: ${listed(strays.map((index) => index + 1))}.`
      : null;
  }

  async function moveAll(): Promise<void> {
    const all = moves;
    close();
    const done = await session.edit('Move the landmarks onto their meshes', (study) =>
      all.reduce((moved, move) => move(moved), study),
    );
    if (done) toast(`Moved the landmarks of ${counted(all.length, 'specimen')}`);
  }

  function show(key: string): void {
    selection.show(key);
    close();
  }
</script>

<Dialog title="Landmarks against meshes" {close} width={620} height={420}>
  <Result query={checks}>
    {#snippet children(all)}
      {@const faulty = all.filter(finding)}
      <p role="status">
        {counted(all.length, 'specimen')} checked;
        {faulty.length === 0 ? 'every landmark lies on its mesh.' : `${faulty.length} to look at.`}
      </p>
      <ul>
        {#each faulty as check (check.key)}
          <li>
            <button class="link" onclick={() => show(check.key)}>
              {selection.names.get(check.key)}
            </button>
            <p class="muted">{finding(check)}</p>
          </li>
        {/each}
      </ul>
    {/snippet}
  </Result>
  {#snippet actions()}
    <button onclick={() => close()}>{moves.length > 0 ? 'Cancel' : 'Done'}</button>
    {#if moves.length > 0}
      <button class="primary" disabled={checks.pending} onclick={moveAll}>
        Apply {counted(moves.length, 'remedy', 'remedies')}
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  ul {
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  li {
    padding: 6px 2px;
    border-top: 1px solid var(--border);
  }
</style>
