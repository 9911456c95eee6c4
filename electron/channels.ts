/** The messages between the preload script and the main process. */
export const CHANNELS = {
  call: 'call',
  piece: 'piece',
  dropped: 'dropped',
  menu: 'menu',
  command: 'command',
  close: 'close',
} as const;
