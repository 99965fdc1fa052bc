import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export interface Page {
  readonly body: Buffer;
  readonly headers: Record<string, string>;
}

/** The built renderer by relative address. Both hosts serve from this list, so no address becomes a path. */
export function loadPages(folder: string): ReadonlyMap<string, Page> {
  const load = (file: string): Page => ({
    body: readFileSync(join(folder, file)),
    headers: {
      'Content-Type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-store',
    },
  });
  const assets = readdirSync(join(folder, 'assets')).map((name) => `assets/${name}`);
  return new Map([['', load('index.html')], ...assets.map((file) => [file, load(file)] as const)]);
}
