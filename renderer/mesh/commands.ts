import { updateSpecimens } from '../../core/study/edits/edit';
import { exportFile } from '../export/exportFile';
import { ALWAYS, type Command } from '../state/Command';
import { openDialog } from '../state/dialogs.svelte';
import { selection } from '../state/selection.svelte';
import { session } from '../state/session.svelte';
import {
  chooseAndAddMeshes,
  chooseCloud,
  isSolidStudy,
  MESH_FILTER,
  newFromMeshes,
} from './openMeshes';
import OverlayDialog from './OverlayDialog.svelte';
import { meshDisplay } from './shapes/meshDisplay.svelte';

export async function checkMeshes(): Promise<void> {
  await openDialog(OverlayDialog, {});
}

/** Exports the mesh as Deform shows it, colours included. */
export async function exportWarpedMesh(): Promise<void> {
  const { source, colouring } = meshDisplay;
  const request = {
    what: 'the warped mesh',
    name: `${session.study.name} warped`,
    filter: MESH_FILTER,
  };
  await exportFile(request, 'saveWarpedMesh', (path) => ({ path, source, colouring }));
}

async function detachMesh(): Promise<void> {
  const keys = selection.specimen ? [selection.specimen.key] : [];
  await session.edit(
    'Detach the mesh',
    updateSpecimens(keys, () => ({ mesh: null })),
  );
}

const hasMeshes = (): boolean => meshDisplay.withMeshes.length > 0;

const NEW = { menu: 'File', group: 'new', enabled: ALWAYS } as const;

export const meshCommands: Command[] = [
  { ...NEW, id: 'new-from-meshes', label: 'New from meshes…', run: newFromMeshes },
  { ...NEW, id: 'surface-from-cloud', label: 'Surface from point cloud…', run: chooseCloud },
  {
    menu: 'File',
    group: 'export',
    id: 'warped-mesh',
    label: 'Export warped mesh…',
    enabled: hasMeshes,
    run: exportWarpedMesh,
  },
  {
    menu: 'Edit',
    group: 'specimen',
    id: 'detach-mesh',
    label: 'Detach the mesh',
    enabled: () => Boolean(selection.specimen?.mesh),
    run: detachMesh,
  },
  {
    menu: 'Study',
    group: 'add',
    id: 'add-meshes',
    label: 'Add meshes…',
    enabled: isSolidStudy,
    run: chooseAndAddMeshes,
  },
  {
    menu: 'Study',
    group: 'locate',
    id: 'check-meshes',
    label: 'Check against meshes…',
    enabled: hasMeshes,
    run: checkMeshes,
  },
];
