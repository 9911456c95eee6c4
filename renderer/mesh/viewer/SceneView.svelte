<!-- @component A scene that fills its place, turned by the pointer or the keyboard. -->
<script lang="ts">
  import { footerOf, type MeshScene, sceneMarks } from '../../../core/figures/mesh/meshFigure';
  import { appearance } from '../../state/appearance.svelte';
  import MeshStage from '../digitising/MeshStage.svelte';
  import { sight } from './sight.svelte';
  import type { Viewer } from './Viewer.svelte';

  const KEY_STEP = Math.PI / 24;

  let { scene, viewer }: { scene: MeshScene; viewer: Viewer } = $props();
  const mesh = $derived(scene.mesh);
  const isSeen = sight(
    () => mesh,
    () => viewer.view,
  );
  const footer = $derived(footerOf(scene));
  const options = $derived({
    width: viewer.width,
    height: viewer.height + footer,
    theme: appearance.theme,
  });

  function onkeydown(event: KeyboardEvent): void {
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => viewer.turn(-KEY_STEP, 0),
      ArrowRight: () => viewer.turn(KEY_STEP, 0),
      ArrowUp: () => viewer.turn(0, -KEY_STEP),
      ArrowDown: () => viewer.turn(0, KEY_STEP),
      '+': () => viewer.zoom(1.25),
      '-': () => viewer.zoom(0.8),
    };
    const action = event.ctrlKey || event.metaKey ? undefined : actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }
</script>

<div>
  <MeshStage
    aria-label="Drag, or press the arrow keys, to turn the mesh"
    tabindex={0}
    {viewer}
    {mesh}
    {footer}
    marks={viewer.width > 0 && sceneMarks(scene, viewer.view, isSeen(), options)}
    {onkeydown}
  />
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-height: 0;
  }
</style>
