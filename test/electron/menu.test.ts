import { expect, it, onTestFinished, vi } from 'vitest';

const shown = vi.hoisted(() => ({ menus: [] }));
vi.mock('electron', () => ({
  app: { name: 'Morphoplate', isPackaged: true },
  Menu: {
    buildFromTemplate: (menus) => menus,
    setApplicationMenu: (menus) => (shown.menus = menus),
  },
}));

/** For each menu, its role or label and the ids of the page's commands in it. */
async function menusOn(system) {
  vi.resetModules();
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue(system);
  onTestFinished(() => platform.mockRestore());
  const { showMenu } = await import('../../electron/menu');
  const entry = (id) => ({ id, menu: 'Help', group: id, label: id, enabled: true });
  showMenu([entry('manual'), entry('about')], () => undefined);
  return shown.menus.map(({ role, label, submenu = [] }) =>
    [role ?? label, ...submenu.flatMap(({ id }) => id ?? [])].join(' '),
  );
}

it('gives macOS its application and Window menus', async () => {
  expect(await menusOn('darwin')).toEqual([
    'Morphoplate about',
    'File',
    'Edit',
    'Study',
    'View',
    'windowMenu',
    'help manual',
  ]);
});

it('keeps About under Help elsewhere', async () => {
  expect(await menusOn('win32')).toEqual(['File', 'Edit', 'Study', 'View', 'Help manual about']);
});
