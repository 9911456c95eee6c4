<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Images from '@lucide/svelte/icons/images';

  import { fileNameOf } from '../../core/common/fileNames';
  import type { ApiArgs } from '../../core/workbench/Api';
  import icon from '../../resources/icon.svg';
  import apes from '../../resources/samples/apes/preview.svg';
  import practice from '../../resources/samples/practice/preview.jpg';
  import rats from '../../resources/samples/rats/preview.svg';
  import { chooseAndOpen } from '../files/openPaths';
  import { openProject, openSample } from '../files/projectActions';
  import { openFolder } from '../import/importPaths';
  import { newFromPhotographs } from '../import/newFromPhotographs';
  import { newFromMeshes } from '../mesh/openMeshes';
  import { query } from '../state/query.svelte';
  import Recoveries from './Recoveries.svelte';

  const SAMPLES: { name: ApiArgs<'openSample'>; title: string; about: string; preview: string }[] =
    [
      {
        name: 'rats',
        title: 'Rat skull growth',
        about: '18 rats at 8 ages. Vilmann, in Bookstein (1991).',
        preview: rats,
      },
      {
        name: 'apes',
        title: 'Ape skulls',
        about: 'Three genera, both sexes. O’Higgins and Dryden (1993).',
        preview: apes,
      },
      {
        name: 'practice',
        title: 'Practise digitising',
        about: 'Synthetic images, some already landmarked.',
        preview: practice,
      },
    ];

  const welcome = query('welcome', () => undefined);
</script>

<main>
  <div class="page">
    <div class="brand row">
      <img src={icon} alt="" width="56" height="56" />
      <div>
        <h1>Morphoplate</h1>
        <p class="muted">See how shape differs, from photographs to a finished report.</p>
      </div>
    </div>
    {#if welcome.value?.recoverable.length}
      <div class="stack">
        <Recoveries found={welcome.value.recoverable} ondiscard={() => welcome.retry()} />
      </div>
    {/if}
    <div class="starts">
      <button class="card start" onclick={chooseAndOpen}>
        <FolderOpen size={24} color="var(--accent)" />
        <span>
          <strong>Open…</strong><span class="hint">
            A project, landmark files or meshes. Or drop them here.
          </span>
        </span>
      </button>
      <button class="card start" onclick={newFromPhotographs}>
        <Images size={24} color="var(--accent)" />
        <span>
          <strong>New from photographs…</strong><span class="hint">
            Choose a folder and start placing landmarks.
          </span>
        </span>
      </button>
    </div>
    <p class="more muted">
      Or <button class="link" onclick={openFolder}>open a folder of landmark files</button>, or
      <button class="link" onclick={newFromMeshes}>start from 3D scans</button>.
    </p>
    {#if welcome.value?.recent.length}
      <section aria-label="Recent projects">
        <h2>Recent projects</h2>
        <div class="recent">
          {#each welcome.value.recent as path (path)}
            <button class="quiet" title={path} onclick={() => openProject(path)}>
              <span class="truncate name">{fileNameOf(path)}</span>
              <span class="hint truncate">{path.slice(0, -fileNameOf(path).length - 1)}</span>
            </button>
          {/each}
        </div>
      </section>
    {/if}
    <section aria-label="Samples">
      <h2>Samples</h2>
      <div class="samples">
        {#each SAMPLES as { name, title, about, preview } (name)}
          <button class="card sample" onclick={() => openSample(name)}>
            <img src={preview} alt="" />
            <span><strong>{title}</strong><span class="hint">{about}</span></span>
          </button>
        {/each}
      </div>
    </section>
  </div>
</main>

<style>
  main {
    display: flex;
    overflow: auto;
  }
  .page {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 24px;
    width: 800px;
    margin: auto;
    padding: 24px 0 48px;
  }
  .more {
    margin-top: -14px;
  }
  .brand {
    gap: 16px;
  }
  h1 {
    font-size: 26px;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
  h2 {
    margin-bottom: 8px;
    color: var(--muted);
  }
  .starts,
  .samples {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 12px;
  }
  .card {
    justify-content: flex-start;
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }
  .card:hover {
    border-color: var(--accent);
  }
  .card > span {
    display: grid;
    gap: 1px;
  }
  strong {
    font-size: 14px;
    font-weight: 600;
  }
  .start {
    gap: 14px;
    padding: 16px;
  }
  .sample {
    flex-direction: column;
    align-items: stretch;
    gap: 0;
    padding: 0;
    overflow: hidden;
  }
  .sample img {
    width: 100%;
    height: 150px;
    border-bottom: 1px solid var(--border);
    object-fit: cover;
  }
  .sample > span {
    padding: 10px 14px 12px;
  }
  .recent {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    margin: 0 -11px;
  }
  .recent button {
    justify-content: flex-start;
  }
  .name {
    flex: none;
    max-width: 70%;
  }
</style>
