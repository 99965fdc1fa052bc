import { join } from 'node:path';
import { expect, test } from 'vitest';
import { App } from './app.ts';
import { ROOT } from './hosts.ts';

/** A test on a first start of the app. It also fails if the page logs an error. */
export const scenario = test.extend<{ app: App }>({
  app: async ({ task }, use) => {
    const app = new App();
    try {
      await use(await app.start());
      if (task.result?.state === 'fail') {
        const path = join(ROOT, 'out/failures', `${task.name.replace(/\W+/g, '-').slice(0, 80)}.png`);
        await app.host?.page.screenshot({ path }).catch(() => undefined);
      }
      expect(app.errors).toEqual([]);
    } finally {
      await app.dispose();
    }
  },
});
