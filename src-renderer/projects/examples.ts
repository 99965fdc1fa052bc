import { checkDesignFile, type DesignFile } from '../../src-shared/design/design-file.ts';

const FIRST = 'paper-antenna.json';

const files = import.meta.glob<unknown>('../../resources/examples/*.json', {
  eager: true,
  import: 'default',
});

/** The shipped designs, the paper's antenna first. */
export const examples = (): DesignFile[] =>
  Object.entries(files)
    .sort(([a], [b]) => Number(b.endsWith(FIRST)) - Number(a.endsWith(FIRST)))
    .map(([, json]) => checkDesignFile(json));
