import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import * as z from 'zod';

import { type MenuEntry, MENUS } from '../core/common/DesktopBridge';

const entriesSchema: z.ZodType<MenuEntry[]> = z.array(
  z.object({
    id: z.string(),
    menu: z.enum(MENUS),
    group: z.string(),
    label: z.string(),
    shortcut: z.string().optional(),
    enabled: z.boolean(),
  }),
);

const IS_MAC = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };

const STANDARD_ITEMS: Partial<Record<MenuEntry['menu'], Item[]>> = {
  File: [SEPARATOR, { role: IS_MAC ? 'close' : 'quit' }],
  Edit: [SEPARATOR, { role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }],
  View: [
    SEPARATOR,
    { role: 'togglefullscreen' },
    ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } as const]),
  ],
};

/** macOS expects About under the application's name, and a Window menu before Help. */
function withMacMenus(menus: Item[], about: Item[]): Item[] {
  const application: Item[] = [
    ...about,
    SEPARATOR,
    { role: 'services' },
    SEPARATOR,
    { role: 'hide' },
    { role: 'hideOthers' },
    { role: 'unhide' },
    SEPARATOR,
    { role: 'quit' },
  ];
  return [
    { label: app.name, submenu: application },
    ...menus.flatMap((menu): Item[] =>
      menu.label === 'Help' ? [{ role: 'windowMenu' }, { ...menu, role: 'help' }] : [menu],
    ),
  ];
}

/** Shows the page's commands in the native menu bar. */
export function showMenu(message: unknown, send: (id: string) => void): void {
  const entries = entriesSchema.parse(message);
  const itemOf = ({ id, label, enabled, shortcut }: MenuEntry): Item => ({
    id,
    label,
    enabled,
    accelerator: shortcut,
    // The page handles the keys itself, as it must in a browser.
    registerAccelerator: false,
    click: () => send(id),
  });
  const about = entries.filter(({ id }) => IS_MAC && id === 'about');
  const menus = MENUS.map((label): Item => {
    const own = entries.filter((entry) => entry.menu === label && !about.includes(entry));
    const items = own.flatMap((entry, i) =>
      i > 0 && entry.group !== own[i - 1].group ? [SEPARATOR, itemOf(entry)] : [itemOf(entry)],
    );
    return { label, submenu: [...items, ...(STANDARD_ITEMS[label] ?? [])] };
  });
  const template = IS_MAC ? withMacMenus(menus, about.map(itemOf)) : menus;
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
