<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { onMount, tick } from 'svelte';

  import Dialog from '../kit/Dialog.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { CONTENTS, pageHtml } from './manual';

  let { start, close }: DialogProps & { start: string } = $props();
  let article: HTMLElement;
  let page = $state('');
  let visited: { page: string; scrollTop: number }[] = $state([]);
  const html = $derived(page && pageHtml(page));

  /** Resolves once the page has its full height, which its images decide. */
  async function show(next: string): Promise<void> {
    page = next;
    await tick();
    article.scrollTop = 0;
    await Promise.allSettled(Array.from(article.querySelectorAll('img'), (img) => img.decode()));
  }

  async function goTo(place: string): Promise<void> {
    const [next, anchor] = place.split('#');
    if (page) visited.push({ page, scrollTop: article.scrollTop });
    await show(next);
    if (page !== next || !article?.isConnected) return;
    const heading = article.querySelector<HTMLElement>(`[data-anchor="${anchor}"]`);
    heading?.scrollIntoView();
    (heading ?? article).focus({ preventScroll: true });
  }

  async function goBack(): Promise<void> {
    const last = visited.pop();
    if (!last) return;
    await show(last.page);
    article?.scrollTo({ top: last.scrollTop });
    article?.focus();
  }

  function followLink(event: MouseEvent): void {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    if (!link?.dataset.place) return;
    event.preventDefault();
    void goTo(link.dataset.place);
  }

  onMount(() => void goTo(start));
</script>

<Dialog title="Manual" close={() => close()} width={1060} height={900}>
  <div class="manual grow">
    <nav aria-label="Pages of the manual">
      <button class="quiet back" disabled={visited.length === 0} onclick={goBack}>
        <ArrowLeft size={14} /> Back
      </button>
      {#each CONTENTS as entry (entry.page)}
        <button
          class="quiet"
          aria-current={entry.page === page ? 'page' : undefined}
          onclick={() => goTo(entry.page)}
        >
          {entry.title}
        </button>
      {/each}
    </nav>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions (it scrolls by keyboard, and the clicks are its links') -->
    <article bind:this={article} tabindex="0" onclick={followLink}>
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- our own pages, bundled at build time -->
      {@html html}
    </article>
  </div>
</Dialog>

<style>
  .manual {
    display: grid;
    grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr);
  }
  nav {
    display: flex;
    flex-direction: column;
    gap: 1px;
    padding: 3px 12px 3px 3px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
  nav button {
    flex: none;
    justify-content: start;
    font-weight: 400;
  }
  .back {
    margin-bottom: 8px;
  }
  nav [aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }
  article {
    padding: 0 20px 24px 28px;
    overflow: auto;
    outline: none;
    font-size: 14px;
    line-height: 1.6;
  }
  article :global {
    h1 {
      font-size: 22px;
    }
    h2 {
      margin-top: 26px;
      font-size: 17px;
    }
    h3 {
      margin-top: 20px;
    }
    :is(p, ul, ol, pre, table) {
      margin: 10px 0;
    }
    :is(ul, ol) {
      padding-left: 22px;
    }
    a {
      color: var(--accent);
    }
    img {
      max-width: 100%;
      border: 1px solid var(--border);
      border-radius: var(--radius);
      background: white;
    }
    code {
      font:
        12.5px ui-monospace,
        Menlo,
        Consolas,
        monospace;
    }
    pre {
      padding: 10px 12px;
      border-radius: var(--radius);
      background: var(--backdrop);
      white-space: pre-wrap;
    }
    table {
      border-collapse: collapse;
      font-size: 13px;
    }
    :is(th, td) {
      padding: 5px 14px 5px 0;
      border-bottom: 1px solid var(--border);
      vertical-align: top;
    }
    th:not([align]) {
      text-align: left;
    }
  }
</style>
