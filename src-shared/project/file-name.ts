const LONGEST_STEM = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A user's text as the name of one file, valid on every system, with its extension kept. */
export function safeFileName(name: string): string {
  const clean = name.replace(/[\p{Cc}\p{Bidi_Control}<>:"/\\|?*]+/gu, '_');
  const extension = /\.[a-z0-9]{1,10}$/i.exec(clean)?.[0] ?? '';
  const letters = [...clean.slice(0, clean.length - extension.length).replace(/^[. ]+/, '')];
  const stem =
    letters
      .slice(0, LONGEST_STEM)
      .join('')
      .replace(/[. ]+$/, '') || 'untitled';
  return (WINDOWS_DEVICE.test(stem) ? '_' : '') + stem + extension;
}
