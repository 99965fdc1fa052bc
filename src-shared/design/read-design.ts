import { printParseErrorCode, visit } from 'jsonc-parser';
import { decodeText } from './decode-text.ts';
import { checkDesignFile, type DesignFile } from './design-file.ts';
import { InputError } from './errors.ts';

const MAX_DESIGN_FILE_BYTES = 1_000_000;
const MAX_NESTING = 16;

const SYNTAX_FAULTS: Partial<Record<string, string>> = {
  InvalidSymbol:
    'this is not JSON: keys and text need straight double quotes, and a number is digits with a decimal point and no unit',
  PropertyNameExpected: 'a key in double quotes is expected (is there a comma too many, or a decimal comma?)',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'the file should end here',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is expected',
};

/** JSON.parse names no line and keeps the last of two equal keys in silence, so the text is walked first. */
function checkSyntax(text: string): void {
  const openScopes: Set<string>[] = [];
  const enter = (): void => {
    if (openScopes.push(new Set()) > MAX_NESTING)
      throw new InputError('this is nested too deeply to be a design');
  };
  const leave = (): void => void openScopes.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line) {
        const keys = openScopes[openScopes.length - 1];
        if (keys.has(key)) throw new InputError(`line ${line + 1}: "${key}" is given twice`);
        keys.add(key);
      },
      onError(code, _offset, _length, line, column) {
        const fault = SYNTAX_FAULTS[printParseErrorCode(code)] ?? 'a number or text is malformed';
        throw new InputError(`broken JSON at line ${line + 1}, column ${column + 1}: ${fault}`);
      },
    },
    { disallowComments: true },
  );
}

/** Western text has its accents one or two at a time; a run of them is another code page, misread. */
function checkWestern(text: string): void {
  const index = text.search(/\P{ASCII}{3}|(\P{ASCII}.){3}\P{ASCII}|\P{ASCII}\\(?!["\\/])/u);
  if (index < 0) return;
  const line = text.slice(0, index).split('\n').length;
  throw new InputError(
    `line ${line}: the text is not Unicode, and its code page is ambiguous: save the file as UTF-8`,
  );
}

/** Reads and checks a design file in any common encoding. */
export function readDesignFile(bytes: Uint8Array): DesignFile {
  if (bytes.length > MAX_DESIGN_FILE_BYTES) throw new InputError('a design file must be at most 1 MB');
  const { text, encoding } = decodeText(bytes);
  if (encoding === 'windows-1252') checkWestern(text);
  if (text.trim() === '') throw new InputError('the file is empty');
  checkSyntax(text);
  return checkDesignFile(JSON.parse(text));
}

export const writeDesignFile = (file: DesignFile): string => `${JSON.stringify(file, null, 2)}\n`;
