import { app, session } from 'electron';
import { PAGE_URL } from './protocol.ts';

const LOCAL_PREFIXES = [PAGE_URL, 'blob:', 'data:', 'devtools:'];

/** Copying a proof is all that the page needs leave for. */
const isGranted = (permission: string): boolean => permission === 'clipboard-sanitized-write';

/** Must be called before the app is ready. */
export function confineContents(): void {
  // Chromium's own services do not pass the session's filter, but they do need a resolver.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-frame-navigate', (event) => {
      // A page that reloads itself navigates to its own address.
      if (!event.isMainFrame || event.url !== PAGE_URL) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

export function confineSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionCheckHandler((_, permission) => isGranted(permission));
  defaultSession.setPermissionRequestHandler((_, permission, answer) =>
    answer(isGranted(permission)),
  );
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_PREFIXES.some((prefix) => url.startsWith(prefix)) }),
  );
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
}
