<!--
@component A menu that adds what is picked from it. Arrow keys and letters change a closed menu's
value at every press, so a choice reached that way waits for Enter or the button.
-->
<script lang="ts">
  interface Props {
    label: string;
    names: string[];
    onadd: (index: number) => void;
  }

  let { label, names, onadd }: Props = $props();
  let chosen: string | null = $state(null);
  const index = $derived(chosen === null ? -1 : names.indexOf(chosen));
  let stepping = false;
  let menu: HTMLSelectElement | undefined = $state();

  function add(): void {
    if (index >= 0) onadd(index);
    chosen = null;
    if (menu) menu.selectedIndex = 0;
    menu?.focus();
  }

  function press(event: KeyboardEvent): void {
    stepping = !event.altKey && ![' ', 'Enter', 'F4'].includes(event.key);
    if (event.key !== 'Enter' || index < 0) return;
    event.preventDefault();
    add();
  }
</script>

<div class="row">
  <select
    bind:this={menu}
    class="grow"
    aria-label={label}
    disabled={names.length === 0}
    onkeydown={press}
    onkeyup={() => (stepping = false)}
    onblur={() => (stepping = false)}
    onchange={({ currentTarget }) => {
      chosen = names[currentTarget.selectedIndex - 1] ?? null;
      if (!stepping) add();
    }}
  >
    <option>{label}…</option>
    {#each names as name, i (`${i} ${name}`)}<option selected={i === index}>{name}</option>{/each}
  </select>
  {#if index >= 0}<button aria-label="Add {chosen}" onclick={add}>Add</button>{/if}
</div>
