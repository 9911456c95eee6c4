<!-- @component Chooses the overall mean, a group's mean or one specimen. -->
<script lang="ts">
  import { classifierLevels } from '../../../core/study/classifiers';
  import type { ShapeChoice } from '../../../core/study/settings/deform';
  import Field from '../../kit/Field.svelte';
  import { runBetweenFrames } from '../../state/scheduling.svelte';
  import { selection } from '../../state/selection.svelte';
  import { session } from '../../state/session.svelte';
  import { choiceId } from '../deformState.svelte';

  /** Longer lists are slow to open and no use to read; the specimen list has a search. */
  const MOST_LISTED = 300;

  interface Props {
    label: string;
    /** `null` stands for the specimen farthest from the mean. */
    value: ShapeChoice | null;
    onchange: (choice: ShapeChoice) => unknown;
    /** Offers sets of specimens, not shapes. */
    groupsOnly?: boolean;
  }

  let { label, value, onchange, groupsOnly = false }: Props = $props();

  // Hundreds of options would hold up the view's first frame.
  let most = $state(0);
  $effect(() => runBetweenFrames(() => (most = MOST_LISTED)));

  type Option = [label: string, choice: ShapeChoice];
  const groups = $derived.by((): [string, Option[]][] => {
    const chosenKey = value?.kind === 'specimen' ? value.key : null;
    const listed = new Set([...selection.listed.slice(0, most), selection.specimen]);
    const specimens = session.specimens.filter(
      (each) => (!groupsOnly && listed.has(each)) || each.key === chosenKey,
    );
    return [
      ['Overall', [[groupsOnly ? 'All specimens' : 'Mean shape', { kind: 'mean' }]]],
      ...session.classifiers.map((classifier): [string, Option[]] => [
        `${groupsOnly ? 'Groups' : 'Means'} by ${classifier}`,
        classifierLevels(session.specimens, classifier)
          .slice(0, MOST_LISTED)
          .map((level) => [
            `${classifier} = ${level}`,
            { kind: 'group', classifier, value: level },
          ]),
      ]),
      [
        'Specimens',
        specimens.map((each) => [selection.nameOf(each), { kind: 'specimen', key: each.key }]),
      ],
    ];
  });
  const options = $derived(groups.flatMap(([, members]) => members));
  const known = $derived(options.some(([, choice]) => choiceId(choice) === choiceId(value)));

  function choose(id: string): void {
    const option = options.find(([, choice]) => choiceId(choice) === id);
    if (option) onchange(option[1]);
  }
</script>

<Field {label}>
  {#snippet children(id)}
    <select
      {id}
      value={known ? choiceId(value) : ''}
      onchange={({ currentTarget }) => choose(currentTarget.value)}
    >
      {#if !known}<option value="">
          {value ? 'No longer in the study' : 'Most unusual'}
        </option>{/if}
      {#each groups.filter(([, members]) => members.length > 0) as [name, members], i (i)}
        <optgroup label={name}>
          {#each members as [text, choice] (choiceId(choice))}<option value={choiceId(choice)}>
              {text}
            </option>{/each}
        </optgroup>
      {/each}
    </select>
  {/snippet}
</Field>
