import { parse, stringify } from 'devalue';
import type { Bridge, EventMessage, Reply } from '../../src-shared/api.ts';

const LOST = 'The connection to Roundel is lost. Start it again and open the address that it prints.';

/** The bridge in a browser: a WebSocket to the host that served the page, whose path holds the token. */
export function webBridge(): Bridge {
  const socket = new WebSocket(new URL('api', location.href.replace(/^http/, 'ws')));
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  const unanswered = new Set<number>();
  let cause = LOST;
  return {
    send(request) {
      if (socket.readyState > WebSocket.OPEN) throw new Error(cause);
      const text = stringify(request);
      unanswered.add(request.id);
      void opened.then(() => socket.send(text));
    },
    listen(receive) {
      socket.addEventListener('message', ({ data }) => {
        const message = parse(data as string) as Reply | EventMessage;
        if ('id' in message) unanswered.delete(message.id);
        receive(message);
      });
      socket.addEventListener('close', ({ reason }) => {
        cause = reason || LOST;
        unanswered.forEach((id) => receive({ id, failure: { name: 'Error', message: cause, input: false } }));
        receive({ event: 'notice', data: { level: 'error', message: cause } });
      });
    },
  };
}

/** A browser has no save dialog for a page to open, so the file is downloaded. */
export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
