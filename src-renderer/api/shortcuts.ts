import { COMMANDS, type Command } from '../../src-shared/commands.ts';

const isMac = navigator.userAgent.includes('Mac');

/** The command that a key press stands for, if any. */
export function commandOf(event: KeyboardEvent): Command | undefined {
  if (!(isMac ? event.metaKey : event.ctrlKey) || event.altKey || event.defaultPrevented) return undefined;
  // Some keyboards need Shift for a sign such as "/", so it counts only with letters.
  const shift = event.shiftKey && /^[a-z]$/i.test(event.key) ? 'Shift+' : '';
  const pressed = shift + event.key.toUpperCase();
  if (pressed === 'Y' && !isMac) return 'redo';
  return (Object.keys(COMMANDS) as Command[]).find((command) => COMMANDS[command].key === pressed);
}

/** A command's keys as this system writes them, or "" if it has none. */
export function shortcutOf(command: Command): string {
  const { key } = COMMANDS[command];
  if (key === null) return '';
  return isMac ? `⌘${key.replace('Shift+', '⇧')}` : `Ctrl+${key}`;
}
