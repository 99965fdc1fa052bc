import { defineConfig } from 'vite';

/** The command line as a self-contained bundle; each command's heavy code is a chunk loaded on use. */
export default defineConfig({
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'out/cli',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    rolldownOptions: { input: { roundel: 'src-main/cli/main.ts' } },
  },
});
