import type { Environment } from 'vitest/runtime';

/** Node, with Svelte's state compiled as for the window: the server's build of it is not reactive. */
export default {
  name: 'window-state',
  viteEnvironment: 'client',
  setup: () => ({ teardown() {} }),
} satisfies Environment;
