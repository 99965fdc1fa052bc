import type { Bridge, EventMessage, Events, MethodName, Reply } from '../../src-shared/api.ts';
import { fromFailure } from '../../src-shared/failure.ts';

/** A deep copy without Svelte's state proxies, which cannot cross to another process. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
}

/** Pairs requests with their replies, and hands events to their listeners. */
export class Connection {
  readonly #bridge: Bridge;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  readonly #listeners = new Set<(message: EventMessage) => void>();
  #lastId = 0;

  constructor(bridge: Bridge) {
    this.#bridge = bridge;
    bridge.listen((message) => {
      if ('event' in message) return this.#listeners.forEach((listener) => listener(message));
      this.#waiting.get(message.id)?.(message);
      this.#waiting.delete(message.id);
    });
  }

  call(method: MethodName, args: unknown[]): Promise<unknown> {
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#bridge.send({ id, method, args: args.map(plain) });
      this.#waiting.set(id, (reply) =>
        'failure' in reply ? reject(fromFailure(reply.failure)) : resolve(reply.result),
      );
    });
  }

  /** Returns the function that stops listening. */
  on<Name extends keyof Events>(event: Name, listener: (data: Events[Name]) => void): () => void {
    const filter = (message: EventMessage): void => {
      if (message.event === event) listener(message.data as Events[Name]);
    };
    this.#listeners.add(filter);
    return () => void this.#listeners.delete(filter);
  }
}
