import { defineConfig } from 'vite';

/** pdfkit's unicode-properties reads a table from beside its source, which no bundle has. Its browser form inlines it. */
export const alias = { '#binary-trie': './binaryTrie.browser.js' };

/** The command line as a self-contained bundle; each command's heavy code is a chunk loaded on use. */
export default defineConfig({
  resolve: { alias },
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'out/cli',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    rolldownOptions: {
      input: { roundel: 'src-main/cli/main.ts', 'yield-thread': 'src-main/cli/studies/yield-thread.ts' },
    },
  },
});
