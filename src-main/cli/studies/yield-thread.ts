import { parentPort } from 'node:worker_threads';
import { solveChunk } from '../../../src-shared/studies/yield/chunk.ts';

parentPort?.on('message', (task: Parameters<typeof solveChunk>) => {
  parentPort?.postMessage(solveChunk(...task));
});
