import type { JobInput, JobName, JobOutput } from '../../src-main/jobs/solver-jobs.ts';
import { API, type Api, type Bridge, type Lane, type MethodName } from '../../src-shared/api.ts';
import type { Command } from '../../src-shared/commands.ts';
import { cancellation } from '../../src-shared/failure.ts';
import { safeFileName } from '../../src-shared/project/file-name.ts';
import { Connection } from './connection.ts';
import { commandOf } from './shortcuts.ts';
import { download, webBridge } from './web-bridge.ts';

export type { JobInput, JobName, JobOutput };
export { isCancellation } from '../../src-shared/failure.ts';
export { shortcutOf } from './shortcuts.ts';

export interface JobOptions {
  readonly lane: Lane;
  readonly onProgress?: (fraction: number) => void;
  /** Aborting rejects the job at once (see `isCancellation`), and its result is never delivered. */
  readonly signal?: AbortSignal;
}

const desktopBridge = (globalThis as { roundel?: Bridge }).roundel;
const connection = new Connection(desktopBridge ?? webBridge());
const remote = Object.fromEntries(
  (Object.keys(API) as MethodName[]).map((name) => [
    name,
    (...args: unknown[]) => connection.call(name, args),
  ]),
) as Api;
let lastJobId = 0;

async function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  { lane, onProgress, signal }: JobOptions,
): Promise<JobOutput<Name>> {
  if (signal?.aborted) throw cancellation();
  const id = ++lastJobId;
  const cancel = (): void => void remote.cancelJob(id).catch(() => undefined);
  const stopListening = connection.on('progress', ({ job, fraction }) => {
    if (job === id && !signal?.aborted) onProgress?.(fraction);
  });
  signal?.addEventListener('abort', cancel);
  try {
    return (await remote.runJob({ id, name, input, lane }).finally(() => {
      if (signal?.aborted) throw cancellation();
    })) as JobOutput<Name>;
  } finally {
    stopListening();
    signal?.removeEventListener('abort', cancel);
  }
}

async function saveFile(name: string, bytes: Uint8Array): Promise<boolean> {
  if (desktopBridge) return remote.saveFile(name, bytes);
  download(safeFileName(name), bytes);
  return true;
}

/** Hears commands from the menu and the keyboard alike. Returns the function that stops listening. */
function onCommand(listener: (command: Command) => void): () => void {
  const dispatch = (command: Command): void => {
    const editsText = document.activeElement instanceof HTMLTextAreaElement;
    if (editsText && (command === 'undo' || command === 'redo')) document.execCommand(command);
    else listener(command);
  };
  const onKey = (event: KeyboardEvent): void => {
    const command = commandOf(event);
    if (command === undefined) return;
    event.preventDefault();
    dispatch(command);
  };
  addEventListener('keydown', onKey);
  const stopListening = connection.on('command', dispatch);
  return () => {
    removeEventListener('keydown', onKey);
    stopListening();
  };
}

/** The window's one way to the library, the solvers and the system. */
export const api = { ...remote, runJob, saveFile, onCommand, on: connection.on.bind(connection) };
