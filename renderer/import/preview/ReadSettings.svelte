<!-- @component The controls for all that a file leaves open, showing how it was taken. -->
<script lang="ts">
  import type { Interpretation } from '../../../core/formats/Reading';
  import type { ReadOptions } from '../../../core/formats/ReadOptions';
  import NumberField from '../../kit/NumberField.svelte';
  import Select from '../../kit/Select.svelte';
  import ColumnRoles from './ColumnRoles.svelte';
  import EncodingField from './EncodingField.svelte';

  const DIMENSIONS = [
    { value: 2, label: '2D' },
    { value: 3, label: '3D' },
  ] as const;
  const ORDERS = [
    { value: 'xyxy', label: 'x1, y1, x2, y2…' },
    { value: 'xxyy', label: 'x1, x2… y1, y2…' },
  ] as const;
  const DIRECTIONS = [
    { value: 'up', label: 'Up from the bottom' },
    { value: 'down', label: 'Down from the top' },
  ] as const;
  const MARKS = [
    { value: 'point', label: 'Point: 1,234.5' },
    { value: 'comma', label: 'Comma: 1.234,5' },
  ] as const;
  const LAST_COLUMNS = [
    { value: 'table', label: 'A coordinate' },
    { value: 'imp', label: 'Centroid size (IMP)' },
  ] as const;
  const ROWS = [
    { value: 'specimens', label: 'A specimen' },
    { value: 'landmarks', label: 'A landmark' },
    { value: 'coordinates', label: 'A coordinate' },
  ] as const;

  interface Props {
    understood: Interpretation;
    options: ReadOptions;
    isFlat: boolean;
    change: (options: ReadOptions) => void;
  }

  let { understood, options, isFlat, change }: Props = $props();
  const { sheets = [], columns = [] } = $derived(understood);
  const settings = $derived({ ...understood, ...options });
  const { sheet, rows, dimensions, order, yDirection, decimal, encoding, format } =
    $derived(settings);
  const isBare = $derived(
    rows === 'specimens' && columns.length > 5 && columns.every(({ name }) => name === ''),
  );
  const codes = $derived(
    options.missingCode === undefined ? (understood.missingCodes ?? []) : [options.missingCode],
  );
  const numberOrNull = (value: unknown): number | null =>
    typeof value === 'number' ? value : null;
</script>

{#if sheets.length > 1}
  <Select
    label="Sheet"
    value={sheet}
    options={sheets.map((name) => ({ value: name, label: name }))}
    onchange={(name) =>
      change({ sheet: name, columns: undefined, rows: undefined, rowsPerSpecimen: undefined })}
  />
{/if}
{#if understood.rows}
  <Select
    label="Each row is"
    value={rows}
    options={ROWS}
    onchange={(value) => change({ rows: value, columns: undefined })}
  />
{/if}
{#if settings.rowsPerSpecimen}
  <NumberField
    label="Rows per specimen"
    value={numberOrNull(settings.rowsPerSpecimen)}
    placeholder="All"
    min={1}
    step={1}
    onchange={(count) => change({ rowsPerSpecimen: count })}
    onclear={() => change({ rowsPerSpecimen: 'all' })}
  />
{/if}
{#if dimensions}
  <Select
    label="Dimensions"
    value={dimensions}
    options={DIMENSIONS}
    onchange={(value) => change({ dimensions: value })}
  />
{/if}
{#if order}<Select
    label="Order"
    value={order}
    options={ORDERS}
    onchange={(value) => change({ order: value })}
  />{/if}
{#if isBare}
  <Select
    label="Last column"
    value={format}
    options={LAST_COLUMNS}
    onchange={(value) => change({ format: value })}
  />
{/if}
{#if yDirection && isFlat}
  <Select
    label="y runs"
    value={yDirection}
    options={DIRECTIONS}
    onchange={(value) => change({ yDirection: value })}
  />
{/if}
{#if understood.missingCodes}
  <NumberField
    label="Missing code"
    value={codes.length === 1 ? numberOrNull(codes[0]) : null}
    placeholder={codes.length > 1 ? codes.join(', ') : 'None'}
    onchange={(missingCode) => change({ missingCode })}
    onclear={() => change({ missingCode: 'none' })}
  />
{/if}
{#if decimal}<Select
    label="Decimal mark"
    value={decimal}
    options={MARKS}
    onchange={(value) => change({ decimal: value })}
  />{/if}
{#if encoding}<EncodingField
    value={encoding}
    onchange={(value) => change({ encoding: value })}
  />{/if}
{#if columns.length > 1}
  <h3>{rows === 'coordinates' ? 'Rows' : 'Columns'}</h3>
  <ColumnRoles {columns} onchange={(roles) => change({ columns: roles, rows: understood.rows })} />
{/if}
