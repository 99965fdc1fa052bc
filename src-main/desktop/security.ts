import { app, protocol, session } from 'electron';
import type { Page } from '../pages.ts';

const SCHEME = 'app';
export const APP_URL = `${SCHEME}://roundel/`;

/** Must run before the app is ready. */
export function lockDownWindows(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event, url) => url === APP_URL || event.preventDefault());
  });
}

/** The window may load the app's own pages and nothing else. */
export function servePages(pages: ReadonlyMap<string, Page>): void {
  protocol.handle(SCHEME, ({ url }) => {
    const page = url.startsWith(APP_URL) ? pages.get(new URL(url).pathname.slice(1)) : undefined;
    if (!page) return new Response(null, { status: 404 });
    return new Response(new Uint8Array(page.body), { headers: page.headers });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(permission === 'clipboard-sanitized-write'),
  );
  // Chromium would download dictionaries.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);
}
