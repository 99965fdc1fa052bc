import { analyze } from '../../../src-shared/antenna/analysis.ts';
import { neighbouringModes, type Mode } from '../../../src-shared/antenna/modes.ts';
import { InputError, type Warning } from '../../../src-shared/design/errors.ts';
import { formatParameter, PARAMETERS } from '../../../src-shared/design/parameters.ts';
import { formatFrequency, formatNumber, type Hertz } from '../../../src-shared/design/units.ts';
import { formulaOutcome } from '../../../src-shared/studies/compare-models.ts';
import { checkName, errorText, verify } from '../../../src-shared/studies/verify.ts';
import { analysisFields, analysisLines, csvColumns, formulaText, megahertz } from '../analysis-report.ts';
import { examples, parsedOption, parseFrequency, type DefineCommand } from '../command.ts';
import { loadDesign, withDesignArgument, type DesignOptions, type LoadedDesign } from '../design-argument.ts';
import {
  formatTable,
  messagesOf,
  printReport,
  withJsonAndCsvOptions,
  type OutputOptions,
} from '../output.ts';
import { withProgress } from '../progress.ts';

interface Options extends DesignOptions, OutputOptions {
  readonly formulaAt?: Hertz;
  readonly verify?: boolean;
}

/** One part of the report. */
interface Part {
  readonly json: object;
  readonly columns: Record<string, string | number | null | undefined>;
  readonly lines: readonly (readonly [string, string])[];
  readonly warnings: readonly Warning[];
}

function mainPart({ antenna, design, portImpedance }: LoadedDesign): Part {
  const analysis = analyze(antenna, portImpedance);
  const fields = analysisFields(analysis);
  return {
    json: fields,
    columns: csvColumns(fields),
    lines: [['Gap', formatParameter(PARAMETERS.gap, design.gap)], ...analysisLines(analysis, portImpedance)],
    warnings: analysis.warnings,
  };
}

function formulaPart({ design }: LoadedDesign, frequency: Hertz): Part {
  if (design.gap === Infinity) throw new InputError('--formula-at: the design formula needs a cover');
  const { formula, warnings } = formulaOutcome(design, frequency);
  const fields = { formula_at_hz: formula?.frequency ?? null };
  return {
    json: fields,
    columns: fields,
    lines: [[`Formula at ${formatFrequency(frequency)}`, formulaText(formula)]],
    warnings: warnings.map(({ code, message }) => ({ code, message: `At the given frequency: ${message}` })),
  };
}

function verifyPart({ antenna }: LoadedDesign): Part {
  const { resonance, checks, error, warnings } = verify(antenna);
  const fields = { numerical_error_hz: error };
  return {
    json: {
      ...fields,
      checks: checks.map(({ model, method, resonance, difference, qRadiation }) => ({
        model,
        method,
        resonance_hz: resonance,
        difference_hz: difference,
        q_radiation: qRadiation,
      })),
    },
    columns: fields,
    lines: [
      ['Numerical error', error === null ? 'unknown' : errorText(error, resonance)],
      ...checks.map((check): [string, string] => [
        `  ${checkName(check)}`,
        `${(check.resonance / 1e6).toPrecision(8)} MHz, radiation Q ${formatNumber(check.qRadiation, 4)}`,
      ]),
    ],
    warnings,
  };
}

function modeText({ frequency, qRadiation, warnings }: Mode): string {
  if (frequency === null || qRadiation === null) return `none: ${warnings[0].message}`;
  const caution = warnings.length > 0 ? ` (uncertain: ${warnings.map(({ code }) => code).join(', ')})` : '';
  return `${megahertz(frequency)} MHz, radiation Q ${formatNumber(qRadiation, 4)}${caution}`;
}

/** A neighbour's cautions stay beside it, since they say nothing about TM11. */
function modesPart({ antenna }: LoadedDesign): Part {
  const modes = neighbouringModes(antenna);
  return {
    json: {
      modes: modes.map(({ name, frequency, qRadiation, warnings }) => ({
        name,
        resonance_hz: frequency,
        q_radiation: qRadiation,
        warnings: messagesOf(warnings),
      })),
    },
    columns: {},
    lines: modes.map((mode) => [`${mode.name} mode`, modeText(mode)]),
    warnings: [],
  };
}

const define: DefineCommand = (command, terminal) => {
  withJsonAndCsvOptions(withDesignArgument(command))
    .description('resonance, match, band, Q and efficiency of a design')
    .addOption(
      parsedOption(
        '--formula-at <frequency>',
        'also give the design formula with its wall taken at this operating frequency',
        parseFrequency,
      ),
    )
    .option('--verify', 'solve again, more finely or by the other method, and give the numerical error')
    .addHelpText(
      'after',
      examples(
        'analyze design.json',
        'analyze design.json --gap 5mm --model cavity --json',
        'analyze design.json --formula-at 2.45GHz',
        'analyze design.json --verify',
      ),
    )
    .action(async (path: string, options: Options) => {
      const loaded = await loadDesign(path, options);
      const { formulaAt } = options;
      const steps = [mainPart];
      if (formulaAt) steps.push(() => formulaPart(loaded, formulaAt));
      if (!options.csv) steps.push(modesPart);
      if (options.verify) steps.push(verifyPart);
      const parts = await withProgress(terminal, 'Solving', (report) =>
        steps.map((step, done) => {
          report(done / steps.length);
          return step(loaded);
        }),
      );
      const columns = parts.flatMap((part) => Object.entries(part.columns));
      const title = loaded.file.name ? [['Design', loaded.file.name]] : [];
      await printReport(terminal, options, {
        json: Object.fromEntries(parts.flatMap((part) => Object.entries(part.json))),
        csv: [columns.map(([key]) => key), columns.map(([, value]) => value)],
        text: formatTable([...title, ...parts.flatMap((part) => part.lines)]),
        warnings: parts.flatMap((part) => part.warnings),
      });
    });
};

export default define;
