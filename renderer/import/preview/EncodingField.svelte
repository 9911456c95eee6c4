<script lang="ts">
  import Select from '../../kit/Select.svelte';

  const ENCODINGS: Record<string, string> = {
    'windows-1252': 'Western European',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    'windows-1257': 'Baltic',
    macintosh: 'Old Macintosh',
    cp850: 'DOS',
    shift_jis: 'Japanese',
    gb18030: 'Chinese, simplified',
    big5: 'Chinese, traditional',
    'euc-kr': 'Korean',
  };

  let { value, onchange }: { value: string; onchange: (encoding: string) => void } = $props();
  const options = $derived(
    Object.entries({ [value]: value, ...ENCODINGS }).map(([name, label]) => ({
      value: name,
      label,
    })),
  );
</script>

<Select label="Encoding" {value} {options} {onchange} />
