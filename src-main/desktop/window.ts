import { BrowserWindow, dialog, nativeImage, nativeTheme } from 'electron';
import { join } from 'node:path';
import icon from '../../resources/icons/256x256.png?inline';
import { requestSchema, type EventMessage, type Reply } from '../../src-shared/api.ts';
import type { Backend, Channel } from '../backend.ts';
import { saveFile } from './files.ts';
import { lastPlacement, savePlacement } from './placement.ts';
import { APP_URL } from './security.ts';

/** The app's one window, and the channel between its page and the backend. */
export class AppWindow {
  readonly #window: BrowserWindow;
  #channel: Channel | undefined;
  /** Events held until the page listens, which it shows by asking for `hostInfo`. */
  #held: EventMessage[] | null = [];

  constructor(backend: Backend) {
    const { bounds, maximized } = lastPlacement(backend.library);
    const window = new BrowserWindow({
      ...bounds,
      minWidth: 1024,
      minHeight: 640,
      title: 'Roundel',
      icon: nativeImage.createFromDataURL(icon),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#ffffff',
      webPreferences: {
        preload: join(__dirname, '../preload/index.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    this.#window = window;
    if (maximized) window.maximize();
    window.on('close', () => savePlacement(backend.library, window)).on('closed', () => this.#disconnect());

    const { webContents } = window;
    webContents.ipc.on('roundel', ({ senderFrame }, message: unknown) => {
      if (senderFrame?.parent || !senderFrame?.url.startsWith(APP_URL)) return;
      this.#channel ??= backend.connect({
        send: (answer) => this.#send(answer),
        saveFile: (name, bytes) => saveFile(window, name, bytes),
      });
      this.#channel.receive(message);
      if (this.#held && requestSchema.safeParse(message).data?.method === 'hostInfo') {
        this.#held.forEach((event) => this.#send(event));
        this.#held = null;
      }
    });
    webContents.on('did-navigate', () => this.#disconnect());
    webContents.on('will-prevent-unload', (event) => {
      if (this.#ask('Some changes could not be saved.', 'Close anyway', 'Keep working'))
        event.preventDefault();
    });
    webContents.on('render-process-gone', (_event, { reason }) => {
      this.#disconnect();
      if (reason === 'clean-exit') return;
      const question = 'The window stopped unexpectedly. What it showed as saved is in the library.';
      if (this.#ask(question, 'Close', 'Reload')) window.close();
      else webContents.reload();
    });
    void window.loadURL(APP_URL);
  }

  emit(event: EventMessage): void {
    if (this.#held) this.#held.push(event);
    else this.#send(event);
  }

  raise(): void {
    if (this.#window.isMinimized()) this.#window.restore();
    this.#window.focus();
  }

  #send(message: Reply | EventMessage): void {
    if (!this.#window.isDestroyed()) this.#window.webContents.send('roundel', message);
  }

  #disconnect(): void {
    this.#channel?.close();
    this.#channel = undefined;
    this.#held ??= [];
  }

  /** True if the user chose `leave`. */
  #ask(message: string, leave: string, stay: string): boolean {
    const buttons = [leave, stay];
    return (
      dialog.showMessageBoxSync(this.#window, {
        type: 'warning',
        message,
        buttons,
        defaultId: 1,
        cancelId: 1,
      }) === 0
    );
  }
}
