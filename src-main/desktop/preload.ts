import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../../src-shared/api.ts';

const bridge: Bridge = {
  send: (request) => ipcRenderer.send('roundel', request),
  listen: (receive) => void ipcRenderer.on('roundel', (_event, message) => receive(message)),
};

contextBridge.exposeInMainWorld('roundel', bridge);
