import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of src-shared may import only from those before it. */
const SHARED_FOLDERS = [
  'numerics',
  'design',
  'walls',
  'antenna',
  'measurement',
  'studies',
  'drawing',
  'project',
  'jobs',
];
const PLATFORM = ['node:*', 'electron', '**/src-main/**', '**/src-renderer/**'];

const forbidImports = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default defineConfig(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { ignores: ['src-renderer/**', 'src-shared/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src-renderer/**', 'test/e2e/**', 'test/bench/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-*/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src-main/**'],
    ignores: ['src-main/desktop/**'],
    rules: forbidImports(['electron'], 'Only src-main/desktop imports Electron.'),
  },
  SHARED_FOLDERS.map((folder, index) => ({
    files: [`src-shared/${folder}/**`],
    rules: forbidImports(
      [...PLATFORM, ...SHARED_FOLDERS.slice(index + 1).map((later) => `**/${later}/**`)],
      'Shared code imports no platform and no later folder (docs/architecture.md).',
    ),
  })),
);
