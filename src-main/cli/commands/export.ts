import { Option } from 'commander';
import { MAX_NAME_LENGTH } from '../../../src-shared/design/design-file.ts';
import { InputError, type Warning } from '../../../src-shared/design/errors.ts';
import type { Band, Hertz } from '../../../src-shared/design/units.ts';
import { exportDesign } from '../../exports/export-design.ts';
import {
  DEFAULT_POINTS,
  LENGTH_UNITS,
  MAX_POINTS,
  PAPERS,
  type Format,
  type Settings,
} from '../../exports/formats.ts';
import { designName } from '../../exports/source.ts';
import { writeWhole } from '../../exports/write-whole.ts';
import { examples, parsedOption, parseFrequency, wholeNumberWithin, type DefineCommand } from '../command.ts';
import { withDesignArgument } from '../design-argument.ts';
import { forDesign, formatOf, NAME_PLACEHOLDER, planExport, type PlanOptions } from '../export-plan.ts';
import { printReport, withJsonOption, type OutputOptions } from '../output.ts';
import { withProgress } from '../progress.ts';
import { bandOption, limitOption } from '../studies/options.ts';

interface Options extends PlanOptions, OutputOptions, Pick<Settings, 'paper' | 'unit' | 'points'> {
  readonly from?: Hertz;
  readonly to?: Hertz;
}

const WITH_RESPONSE: readonly Format[] = ['pdf', 'xlsx', 'csv', 's1p'];

/** The formats on which each option has an effect. */
const SCOPES: readonly [keyof Options, readonly Format[]][] = [
  ['paper', ['pdf']],
  ['unit', ['pdf']],
  ['points', ['xlsx', 'csv', 's1p']],
  ['from', WITH_RESPONSE],
  ['to', WITH_RESPONSE],
  ['band', WITH_RESPONSE],
  ['limit', ['pdf', 'xlsx']],
  ['author', ['pdf', 'xlsx', 's1p', 'zip']],
];

const unusedOptions = (options: Options, format: Format): Warning[] =>
  SCOPES.filter(([name, formats]) => options[name] !== undefined && !formats.includes(format)).map(
    ([name]) => ({
      code: 'unused-option',
      message: `--${name} has no effect on a .${format} file.`,
    }),
  );

function spanOf({ from, to }: Options): Band | undefined {
  if (from === undefined && to === undefined) return undefined;
  if (from === undefined || to === undefined) throw new InputError('give both --from and --to, or neither');
  if (to <= from) throw new InputError('--to must be above --from');
  return { low: from, high: to };
}

function parseAuthor(text: string): string {
  if (text.length <= MAX_NAME_LENGTH) return text;
  throw new InputError(`it must be at most ${MAX_NAME_LENGTH} characters long`);
}

const define: DefineCommand = (command, terminal) => {
  withJsonOption(withDesignArgument(command))
    .description('write a design sheet, data or artwork')
    .requiredOption(
      '--out <file>',
      '.pdf (design sheet), .xlsx, .csv, .s1p, .dxf, .svg or .zip (Gerber and drill)',
    )
    .addOption(
      new Option(
        '--all',
        `every design of a project; ${NAME_PLACEHOLDER} in --out stands for its name`,
      ).conflicts('design'),
    )
    .addOption(bandOption('the target band'))
    .addOption(limitOption())
    .addOption(parsedOption('--author <name>', 'for the title block (default: the project’s)', parseAuthor))
    .addOption(new Option('--paper <size>', 'of the sheet (default: a4)').choices(PAPERS))
    .addOption(new Option('--unit <unit>', 'of the sheet’s lengths (default: mm)').choices(LENGTH_UNITS))
    .addOption(
      parsedOption(
        '--from <frequency>',
        'where the response starts (default: round the resonance)',
        parseFrequency,
      ),
    )
    .addOption(parsedOption('--to <frequency>', 'where it ends', parseFrequency))
    .addOption(
      parsedOption(
        '--points <count>',
        `in a data file (default: ${DEFAULT_POINTS})`,
        wholeNumberWithin(2, MAX_POINTS),
      ),
    )
    .addHelpText(
      'after',
      examples(
        'export design.json --out sheet.pdf --band 2.45GHz:2.46GHz --author "Zoë"',
        'export design.json --out board.zip',
        'export design.json --out s11.s1p --from 2.3GHz --to 2.6GHz --points 601',
        `export project.roundel --all --out "sheets/${NAME_PLACEHOLDER}.pdf"`,
      ),
    )
    .action(async (input: string, options: Options) => {
      const format = formatOf(options.out);
      const { paper, unit, points, accuracy } = options;
      const settings = { paper, unit, points, accuracy, span: spanOf(options) };
      const planned = await planExport(input, options);
      const isMany = planned.length > 1;
      const warnings = unusedOptions(options, format);
      // All are made before any is written, so that a design that fails leaves no half of a set.
      const files = await withProgress(terminal, 'Exporting', async (report) => {
        const made = [];
        for (const [i, { path, subject }] of planned.entries()) {
          const { file } = subject.design;
          const result = await forDesign(file, isMany, () =>
            exportDesign(format, subject, settings, (fraction) => report((i + fraction) / planned.length)),
          );
          const prefix = isMany ? `${path}: ` : '';
          warnings.push(...result.warnings.map(({ code, message }) => ({ code, message: prefix + message })));
          made.push({ path, design: designName(file), bytes: result.bytes, summary: result.summary });
        }
        return made;
      });
      for (const { path, bytes } of files) await writeWhole(path, bytes);
      await printReport(terminal, options, {
        json: { format, files: files.map(({ bytes, ...rest }) => ({ ...rest, bytes: bytes.length })) },
        text: files.map(({ path, summary }) => `Wrote ${path}: ${summary}`).join('\n'),
        warnings,
      });
    });
};

export default define;
