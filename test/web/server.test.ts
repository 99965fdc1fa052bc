import { parse, stringify } from 'devalue';
import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { Backend } from '../../src-main/backend.ts';
import { serveWeb } from '../../src-main/web/server.ts';
import { design, scratchFolder } from '../store/sample.ts';

const noSolver = () => ({ pid: undefined, send() {}, kill() {} });

async function host() {
  const backend = new Backend('web', scratchFolder(), noSolver);
  const server = await serveWeb(backend, new Map([['', { body: Buffer.from('page'), headers: {} }]]), 0);
  onTestFinished(() => {
    server.close();
    backend.close();
  });
  return new URL(server.url);
}

async function status(url: URL, path: string, headers = {}) {
  const [response] = await once(get({ host: url.hostname, port: url.port, path, headers }), 'response');
  return response.resume().statusCode;
}

async function connect(url: URL, origin = url.origin, path = `${url.pathname}api`) {
  const socket = new WebSocket(`ws://${url.host}${path}`, { origin });
  await once(socket, 'open');
  return async (method: string, ...args) => {
    socket.send(stringify({ id: 1, method, args }));
    const [reply] = await once(socket, 'message');
    return parse(String(reply));
  };
}

test('pages are served on loopback, and only with the token, Host and Origin of this server', async () => {
  const url = await host();
  expect(url.hostname).toBe('127.0.0.1');
  expect(url.pathname).not.toBe((await host()).pathname);
  expect(await status(url, url.pathname)).toBe(200);
  expect(await status(url, '/')).toBe(403);
  expect(await status(url, `/${'0'.repeat(48)}/`)).toBe(403);
  expect(await status(url, url.pathname, { Host: `example.test:${url.port}` })).toBe(403);
  expect(await status(url, url.pathname, { Origin: 'http://example.test' })).toBe(403);
  expect(await status(url, `${url.pathname}../package.json`)).toBe(404);
});

test('the API refuses a page of another origin, and one without the token', async () => {
  const url = await host();
  await expect(connect(url, 'http://example.test')).rejects.toThrow('403');
  await expect(connect(url, '')).rejects.toThrow('403');
  await expect(connect(url, url.origin, '/api')).rejects.toThrow('403');
});

test('a second tab takes over, and the first is told', async () => {
  const url = await host();
  const first = new WebSocket(`ws://${url.host}${url.pathname}api`, { origin: url.origin });
  await once(first, 'open');
  const [call, [, reason]] = await Promise.all([connect(url), once(first, 'close')]);
  expect(String(reason)).toMatch(/another tab/);
  expect((await call('listProjects')).result).toEqual([]);
});

test('the API carries typed arrays and infinities', async () => {
  const call = await connect(await host());
  const value = { curve: Float64Array.of(0.1, -Infinity), q: Infinity };
  await call('setSetting', 'pinned', value);
  expect((await call('getSettings')).result).toEqual({ pinned: value });
});

test('the API refuses unknown methods and wrong arguments, naming the field', async () => {
  const call = await connect(await host());
  const { id } = (await call('createProject', { name: 'A' })).result;
  const refusal = async (...request: [string, ...unknown[]]) => (await call(...request)).failure.message;
  expect(await refusal('constructor')).toMatch(/no method/);
  expect(await refusal('updateProject', id, { removedAt: 'now' })).toMatch(/removedAt/);
  expect(await refusal('createDesign', id, { file: design('A', NaN) })).toMatch(/file\.patch\.radius_mm/);
  expect(await refusal('remove', 'setting', id)).toMatch(/project/);
  expect((await call('listProjects')).result).toEqual([{ id, name: 'A', designs: [] }]);
});
