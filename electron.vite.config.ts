import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { alias } from './vite.cli.config.ts';

const license = { fileName: 'THIRD-PARTY-LICENSES.md' };
const checks = { bundlerTimings: false };
const commonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
} as const;

// Everything but SQLite's native binding is bundled. The targets are those of the oldest runtime tested.
export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node18',
      externalizeDeps: false,
      license,
      rolldownOptions: {
        input: {
          index: 'src-main/desktop/main.ts',
          web: 'src-main/web/main.ts',
          solver: 'src-main/jobs/solver.ts',
        },
        checks,
        external: ['better-sqlite3', 'bufferutil', 'utf-8-validate'],
        output: commonJs,
      },
    },
  },
  preload: {
    build: {
      target: 'node18',
      externalizeDeps: false,
      rolldownOptions: { input: { index: 'src-main/desktop/preload.ts' }, output: commonJs },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [svelte({ configFile: false })],
    build: {
      target: 'chrome114',
      minify: true,
      license,
      // The content security policy allows no font as a data: address.
      assetsInlineLimit: 0,
      modulePreload: false,
      chunkSizeWarningLimit: 5000,
      rolldownOptions: { input: 'src-renderer/index.html', checks },
    },
  },
});
