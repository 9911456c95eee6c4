<!-- @component What each column of a table holds. A change states the roles of all of them. -->
<script lang="ts">
  import type { Column } from '../../../core/formats/Reading';
  import type { ColumnRole, ReadOptions } from '../../../core/formats/ReadOptions';
  import NumberField from '../../kit/NumberField.svelte';

  const ROLES: [ColumnRole, string][] = [
    ['id', 'Specimen id'],
    ['classifier', 'Classifier'],
    ['coordinate', 'Coordinate'],
    ['landmark', 'Landmark'],
    ['x', 'x'],
    ['y', 'y'],
    ['z', 'z'],
    ['image', 'Image'],
    ['scale', 'Scale'],
    ['unit', 'Unit'],
    ['size', 'Centroid size'],
    ['ignore', 'Leave out'],
  ];
  const MOST_SHOWN = 80;

  let {
    columns,
    onchange,
  }: { columns: Column[]; onchange: (roles: ReadOptions['columns']) => void } = $props();
  const roles = $derived(columns.map(({ role }) => role));
  const [first, last] = $derived([
    roles.indexOf('coordinate') + 1,
    roles.lastIndexOf('coordinate') + 1,
  ]);
  const numeric = $derived(
    columns.flatMap(({ example }, i) =>
      /^[-+]?[\d.,]+(?:e[-+]?\d+)?$/i.test(example) ? i + 1 : [],
    ),
  );
  // Only the first and last of a run of coordinate columns are shown.
  const shown = $derived(
    [...roles.keys()]
      .filter((i) => [-2, -1, 0, 1, 2].some((step) => roles[i + step] !== 'coordinate'))
      .slice(0, MOST_SHOWN),
  );

  function assign(roleOf: (role: ColumnRole, number: number) => ColumnRole): void {
    onchange(roles.map((role, i) => [String(i + 1), roleOf(role, i + 1)]));
  }

  function setRange(from: number, to: number): void {
    assign((role, n) =>
      n >= from && n <= to ? 'coordinate' : role === 'coordinate' ? 'classifier' : role,
    );
  }

  function setRole(index: number, chosen: ColumnRole): void {
    const isSingle = !['id', 'classifier', 'coordinate', 'ignore'].includes(chosen);
    // Two columns swap a role that only one can have.
    assign((role, n) =>
      n === index + 1 ? chosen : isSingle && role === chosen ? roles[index] : role,
    );
  }
</script>

{#if first === 0 && !roles.includes('x') && numeric.length > 3}
  <button onclick={() => setRange(numeric[0], numeric[numeric.length - 1])}>
    Take the numbers for coordinates
  </button>
{:else if first > 0}
  <NumberField
    label="Coordinates from column"
    value={first}
    min={1}
    max={columns.length}
    step={1}
    onchange={(from) => setRange(from, last)}
  />
  <NumberField
    label="to column"
    value={last}
    min={1}
    max={columns.length}
    step={1}
    onchange={(to) => setRange(first, to)}
  />
{/if}
<ul>
  {#each shown as i (i)}
    {@const { name, example, role } = columns[i]}
    <li class="row" class:after-gap={i > 0 && !shown.includes(i - 1)}>
      <span class="hint numeric number">{i + 1}</span>
      <span class="grow truncate" title={example}>{name} <span class="hint">{example}</span></span>
      <select
        aria-label="Column {name || i + 1}"
        value={role}
        onchange={({ currentTarget }) => setRole(i, ROLES[currentTarget.selectedIndex][0])}
      >
        {#each ROLES as [value, label] (value)}<option {value}>{label}</option>{/each}
      </select>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    margin: 0;
    padding: 0;
  }
  .after-gap {
    padding-top: 4px;
    border-top: 1px dashed var(--border-strong);
  }
  .number {
    min-width: 22px;
  }
  select {
    flex: none;
    width: 116px;
  }
</style>
