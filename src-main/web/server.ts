import { parse, stringify } from 'devalue';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Backend } from '../backend.ts';
import type { Page } from '../pages.ts';

const LOOPBACK = '127.0.0.1';
/** The longest string that Node can hold is 512 MB. */
const MAX_MESSAGE_BYTES = 500e6;
const NORMAL_CLOSURE = 1000;
const TAKEN_OVER = 'Roundel is now open in another tab. Reload this one to work here again.';

export interface WebServer {
  /** Holds the token: whoever has it has the library. */
  readonly url: string;
  close(): void;
}

function attach(socket: WebSocket, backend: Pick<Backend, 'connect'>): void {
  const channel = backend.connect({ send: (message) => socket.send(stringify(message)) });
  socket.on('close', () => channel.close()).on('error', () => socket.terminate());
  socket.on('message', (data) => {
    try {
      channel.receive(parse(data.toString()));
    } catch {
      socket.terminate();
    }
  });
}

/** Serves the pages, and the API over a WebSocket, on this computer only and under a random path. */
export async function serveWeb(
  backend: Pick<Backend, 'connect'>,
  pages: ReadonlyMap<string, Page>,
  port: number,
): Promise<WebServer> {
  const server = createServer().listen(port, LOOPBACK);
  await once(server, 'listening');
  const host = `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  const root = Buffer.from(`/${randomBytes(24).toString('hex')}/`);

  /** What is asked for, or undefined unless Host, Origin and the token are all this server's. */
  function resource({ headers, url = '' }: IncomingMessage): string | undefined {
    if (headers.host !== host || (headers.origin ?? `http://${host}`) !== `http://${host}`) return undefined;
    const start = Buffer.from(url).subarray(0, root.length);
    if (start.length !== root.length || !timingSafeEqual(start, root)) return undefined;
    return url.slice(root.length).split('?')[0];
  }

  server.on('request', (request, response) => {
    const name = resource(request);
    const page = name === undefined ? undefined : pages.get(name);
    if (page) response.writeHead(200, page.headers).end(page.body);
    else if (name !== undefined) response.writeHead(404).end();
    else response.writeHead(403).end('Open the whole address that Roundel printed when it started.\n');
  });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (resource(request) !== 'api' || !request.headers.origin) {
      stream.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      return;
    }
    // A page that has missed another's edits would write over them.
    sockets.clients.forEach((earlier) => earlier.close(NORMAL_CLOSURE, TAKEN_OVER));
    sockets.handleUpgrade(request, stream, head, (socket) => attach(socket, backend));
  });

  return {
    url: `http://${host}${root}`,
    close() {
      sockets.clients.forEach((socket) => socket.terminate());
      server.close().closeAllConnections();
    },
  };
}
