import { expect, test } from 'vitest';
import { Notices } from '../../src-renderer/state/notices.svelte.ts';

test('a notice replaces plain ones, but not an error or an offer to undo', () => {
  const notices = new Notices();
  notices.show('Failed', 'bad');
  notices.show('Imported', 'good');
  notices.show('Deleted', 'info', { label: 'Undo', run() {} });
  notices.show('Exported', 'good');
  expect(notices.shown.map(({ message }) => message)).toEqual(['Failed', 'Deleted', 'Exported']);
});
