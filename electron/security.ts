import type { Session, WebContents } from 'electron';

export const SCHEME = 'morphoplate';
export const PAGE_URL = `${SCHEME}://app/`;

const LOCAL_URL = new RegExp(`^(${SCHEME}|data|blob|devtools):`);

/** No permissions, no downloads and no network. */
export function lockDown(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.setSpellCheckerEnabled(false);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !LOCAL_URL.test(url) }));
}

/** Keeps a window on the page that it was given. The content security policy does so for frames. */
export function confine(contents: WebContents): void {
  // WebRTC passes by both the session's filter and the content security policy.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}
