import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import {
  API,
  requestSchema,
  type ArgumentsOf,
  type EventMessage,
  type HostInfo,
  type MethodName,
  type Reply,
  type ResultOf,
} from '../src-shared/api.ts';
import { InputError } from '../src-shared/design/errors.ts';
import { explainIssues, isCancellation, toFailure } from '../src-shared/failure.ts';
import { createPool, type Pool } from './jobs/pool.ts';
import type { StartSolver } from './jobs/protocol.ts';
import { createLibrary, type Library } from './store/library.ts';
import { openDatabase } from './store/open.ts';

const SOLVER_REPLACED: EventMessage = {
  event: 'notice',
  data: {
    level: 'warning',
    message: 'A solver process stopped unexpectedly and was replaced. Your work is not affected.',
  },
};

type Handlers = {
  [Name in MethodName]: (...args: ArgumentsOf<Name>) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

/** The main process's end of the channel to one window. */
export interface Client {
  send(message: Reply | EventMessage): void;
  readonly saveFile?: Handlers['saveFile'];
}

export interface Channel {
  receive(message: unknown): void;
  /** Cancels the window's jobs. */
  close(): void;
}

/** The library and the solvers behind the API, for either host. */
export class Backend {
  readonly library: Library;
  readonly info: HostInfo;
  readonly #pool: Pool;
  readonly #clients = new Set<Client>();
  readonly #closeDatabase: () => void;

  constructor(host: HostInfo['host'], dataFolder: string, startSolver: StartSolver) {
    this.#pool = createPool(startSolver, () =>
      this.#clients.forEach((client) => client.send(SOLVER_REPLACED)),
    );
    const libraryPath = join(dataFolder, 'library.sqlite');
    const { database, problem } = openDatabase(libraryPath);
    this.library = createLibrary(database);
    this.info = { version: manifest.version, host, libraryPath, libraryProblem: problem };
    this.#closeDatabase = () => database.close();
  }

  connect(client: Client): Channel {
    const jobs = new Map<number, AbortController>();
    const handlers: Handlers = {
      ...this.library,
      hostInfo: () => this.info,
      saveFile: client.saveFile ?? (() => Promise.reject(new Error('this host has no save dialog'))),
      runJob: ({ id, lane, name, input }) => {
        const controller = new AbortController();
        const onProgress = (fraction: number): void =>
          client.send({ event: 'progress', data: { job: id, fraction } });
        jobs.set(id, controller);
        return this.#pool[lane]
          .run({ name, input }, { signal: controller.signal, onProgress })
          .finally(() => jobs.delete(id));
      },
      cancelJob: (id) => jobs.get(id)?.abort(),
    };
    this.#clients.add(client);
    return {
      receive: (message) =>
        void answer(handlers, message).then(
          (reply) => reply && this.#clients.has(client) && client.send(reply),
        ),
      close: () => {
        this.#clients.delete(client);
        jobs.forEach((job) => job.abort());
      },
    };
  }

  close(): void {
    Object.values(this.#pool).forEach((lane) => lane.close());
    this.#closeDatabase();
  }
}

/** The one gate: nothing from a window reaches a handler without passing its schema. */
async function answer(handlers: Handlers, message: unknown): Promise<Reply | undefined> {
  const request = requestSchema.safeParse(message).data;
  if (!request) return undefined;
  try {
    if (!Object.hasOwn(API, request.method)) throw new InputError(`there is no method "${request.method}"`);
    const method = request.method as MethodName;
    const { data, error } = API[method].arguments.safeParse(request.args);
    if (error) throw new InputError(explainIssues(error));
    const handle = handlers[method] as (...args: unknown[]) => unknown;
    return { id: request.id, result: await handle(...data) };
  } catch (error) {
    if (!(error instanceof InputError) && !isCancellation(error)) console.error(error);
    return { id: request.id, failure: toFailure(error) };
  }
}
