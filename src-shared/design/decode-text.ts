import { InputError } from './errors.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

export interface DecodedText {
  /** Without a byte-order mark, and with every line ending in "\n". */
  readonly text: string;
  /** "windows-1252" is a guess: the bytes were not Unicode, and nothing says which code page they are in. */
  readonly encoding: Encoding;
}

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Without a mark, wide encodings show in the zero bytes of their ASCII characters. */
function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0, 0, 0];
  sample.forEach((byte, i) => (zeros[i % 4] += byte === 0 ? 1 : 0));
  const pattern = zeros.map((count) => (count > sample.length / 8 ? '0' : 'x')).join('');
  const patterns: Partial<Record<string, Encoding>> = {
    x0x0: 'utf-16le',
    '0x0x': 'utf-16be',
    x000: 'utf-32le',
    '000x': 'utf-32be',
  };
  return patterns[pattern];
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
  }
  return text;
}

function decode(bytes: Uint8Array): DecodedText {
  const encoding = wideEncoding(bytes);
  if (encoding?.startsWith('utf-32')) return { encoding, text: decodeUtf32(bytes, encoding === 'utf-32le') };
  if (encoding) return { encoding, text: new TextDecoder(encoding).decode(bytes) };
  try {
    return { encoding: 'utf-8', text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    // Streaming avoids a shortcut in some Node versions that reads this code page as Latin-1.
    return {
      encoding: 'windows-1252',
      text: new TextDecoder('windows-1252').decode(bytes, { stream: true }),
    };
  }
}

/** The one place where a user's bytes become text, however an editor or instrument saved them. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const decoded = decode(bytes);
  // Old DOS tools end a file with Ctrl-Z, and some instruments pad it with zeros.
  let end = decoded.text.length;
  while (end > 0 && '\0\x1a'.includes(decoded.text[end - 1])) end--;
  const text = decoded.text
    .slice(0, end)
    .replace(/^\ufeff+/, '')
    .replace(/\r\r?\n|\r/g, '\n');
  if (text.includes('\0')) throw new InputError('this is not a text file');
  return { encoding: decoded.encoding, text };
}
