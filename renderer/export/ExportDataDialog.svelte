<!-- @component Writes the coordinates for another program, saying first what will not fit. -->
<script lang="ts" module>
  import { DATA_FORMATS, type DataFormat, isDataFormat } from '../../core/study/dataFormats';

  let format: DataFormat = $state('tps');
</script>

<script lang="ts">
  import { counted } from '../../core/common/words';
  import type { Coordinates } from '../../core/workbench/export/writeDataFiles';
  import Remarks from '../import/Remarks.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Result from '../kit/Result.svelte';
  import Select from '../kit/Select.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { exportFile } from './exportFile';

  const FORMATS = Object.keys(DATA_FORMATS)
    .filter(isDataFormat)
    .map((value) => ({ value, label: DATA_FORMATS[value].name }));
  const COORDINATES = [
    { value: 'raw', label: 'As digitised' },
    { value: 'scaled', label: 'Multiplied by their scales' },
    { value: 'aligned', label: 'Procrustes-aligned' },
  ] as const;

  let { close }: DialogProps = $props();
  let coordinates: Coordinates = $state('raw');
  const preview = query('previewExport', () => ({ format, coordinates }));

  async function save(): Promise<void> {
    const { name: formatName, extension } = DATA_FORMATS[format];
    // Never the name of the file that the study came from, which would be offered for replacing.
    const name = `${session.study.name} ${coordinates === 'raw' ? 'export' : coordinates}`;
    const request = {
      what: 'the landmarks',
      name,
      filter: { name: formatName, extensions: [extension] },
    };
    if (await exportFile(request, 'exportData', (path) => ({ path, format, coordinates }))) close();
  }
</script>

<Dialog title="Export landmarks" {close} width={520} height={440}>
  <Select label="Format" value={format} options={FORMATS} onchange={(value) => (format = value)} />
  <Select
    label="Coordinates"
    value={coordinates}
    options={COORDINATES}
    onchange={(value) => (coordinates = value)}
  />
  <Result query={preview} title="This cannot be written">
    {#snippet children({ specimens, notes })}
      <p class="muted">
        {counted(specimens, 'specimen')}{format === 'mrk-json' && specimens > 1
          ? ', a file each in a new folder'
          : ''}, for {DATA_FORMATS[format].readBy}.
      </p>
      <Remarks title="What will differ from the study" remarks={notes} />
    {/snippet}
  </Result>
  {#snippet actions()}
    <button onclick={() => close()}>Cancel</button>
    <button class="primary" disabled={preview.pending || !preview.value} onclick={save}>
      Export…
    </button>
  {/snippet}
</Dialog>
