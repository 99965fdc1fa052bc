import { Option } from 'commander';
import { analyze, type Analysis } from '../../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../../src-shared/antenna/antenna.ts';
import { BAND_LIMIT } from '../../../src-shared/antenna/landmarks.ts';
import { distinctWarnings } from '../../../src-shared/antenna/warnings.ts';
import { updateDesignFile } from '../../../src-shared/design/design-file.ts';
import type { Design } from '../../../src-shared/design/design.ts';
import { InputError, type Warning } from '../../../src-shared/design/errors.ts';
import { LAMINATES } from '../../../src-shared/design/laminates.ts';
import { formatParameter, PARAMETERS } from '../../../src-shared/design/parameters.ts';
import { fromSi, type Band, type Decibels } from '../../../src-shared/design/units.ts';
import { compareLaminates } from '../../../src-shared/studies/synthesis/compare-laminates.ts';
import { radiusTrim, trimmed } from '../../../src-shared/studies/synthesis/radius-trim.ts';
import { middleOf, type Requirement } from '../../../src-shared/studies/synthesis/requirement.ts';
import { synthesize } from '../../../src-shared/studies/synthesis/synthesize.ts';
import { describeBand, describeGaps, describeTrim } from '../../../src-shared/studies/synthesis/wording.ts';
import { formatLevel } from '../../../src-shared/studies/wording.ts';
import { analysisFields, analysisLines } from '../analysis-report.ts';
import { examples, parsedOption, type DefineCommand } from '../command.ts';
import { loadDesign, withDesignArgument, type DesignOptions, type LoadedDesign } from '../design-argument.ts';
import { formatTable, printReport, withJsonOption, type OutputOptions } from '../output.ts';
import { withProgress } from '../progress.ts';
import { laminateReport } from '../studies/laminate-output.ts';
import { bandOption, limitOption, outOption, parseRange, saveDesign } from '../studies/options.ts';

interface Options extends DesignOptions, OutputOptions {
  readonly target?: Band;
  readonly band?: Band;
  readonly gapRange?: Band;
  readonly limit?: Decibels;
  readonly trim?: boolean;
  readonly laminates?: boolean;
  readonly out?: string;
}

interface Result {
  readonly design: Design;
  readonly analysis: Analysis;
  readonly json: object;
  readonly lines: readonly (readonly string[])[];
  readonly warnings: readonly Warning[];
}

function synthesized(
  loaded: LoadedDesign,
  requirement: Requirement,
  report: (fraction: number) => void,
): Result {
  const { design, analysis, worst, meetsLimit, overGaps, warnings } = synthesize(
    loaded.design,
    loaded,
    requirement,
    report,
  );
  const { band, gaps, limit } = requirement;
  const verdict = `${meetsLimit ? 'meets' : 'misses'} the limit of ${formatLevel(limit)}`;
  return {
    design,
    analysis,
    json: {
      worst_db: worst.s11,
      worst_hz: worst.frequency,
      worst_gap_mm: worst.gap === Infinity ? 'open' : fromSi(worst.gap, 'mm'),
      limit_db: limit,
      meets_limit: meetsLimit,
      gaps_met_mm: overGaps && overGaps.met.map(({ low, high }) => [fromSi(low, 'mm'), fromSi(high, 'mm')]),
    },
    lines: [
      ['Target', `${describeBand(band)}${gaps ? `, in gaps of ${describeGaps([gaps])}` : ''}`],
      ['Worst S11', `${formatLevel(worst.s11)}: ${verdict}`],
      ...(overGaps ? [['Limit met at', describeGaps(overGaps.met) || 'no gap']] : []),
    ],
    warnings,
  };
}

function trimmedTo(loaded: LoadedDesign, { band, portImpedance }: Requirement): Result {
  const trim = radiusTrim(loaded.design, loaded, middleOf(band), portImpedance);
  const design = trimmed(loaded.design, trim.radius);
  return {
    design,
    analysis: analyze(new Antenna(design, loaded), portImpedance),
    json: { radius_change_mm: fromSi(trim.change, 'mm') },
    lines: [['Trim', describeTrim(trim)]],
    warnings: trim.warnings,
  };
}

function dimensionLines(design: Design): string[][] {
  const { radius, feed_offset, board_radius, gap } = PARAMETERS;
  return [radius, feed_offset, ...(design.boardRadius < Infinity ? [board_radius] : []), gap].map(
    (parameter) => [parameter.label, formatParameter(parameter, parameter.get(design))],
  );
}

const define: DefineCommand = (command, terminal) => {
  withJsonOption(withDesignArgument(command))
    .description('the patch radius and feed offset that match a frequency, a band or a range of gaps')
    .addOption(
      parsedOption('--target <frequency>', 'where to match: 2.45GHz', (text) =>
        parseRange(text, 'frequency'),
      ).conflicts('band'),
    )
    .addOption(bandOption('make the worst S11 over this band as low as it can be'))
    .addOption(
      parsedOption('--gap-range <from:to>', 'and over these gaps: 8mm:12mm', (text) =>
        parseRange(text, 'length'),
      ),
    )
    .addOption(limitOption())
    .addOption(
      new Option('--trim', 'move only the radius, as on a board that is already made').conflicts([
        'gapRange',
        'limit',
      ]),
    )
    .option('--laminates', 'also compare the laminates and their standard thicknesses')
    .addOption(outOption('save the design'))
    .addHelpText(
      'after',
      examples(
        'synthesize design.json --target 2.45GHz --out matched.json',
        'synthesize design.json --band 2.44GHz:2.46GHz --gap-range 8mm:12mm --laminates',
        'synthesize calibrated.json --target 2.45GHz --trim',
      ),
    )
    .action(async (path: string, options: Options) => {
      const loaded = await loadDesign(path, options);
      const { file, model, portImpedance, target } = loaded;
      const band = options.target ?? options.band ?? target?.band;
      if (!band) throw new InputError('--target or --band is needed, such as --target 2.45GHz');
      const limit = options.limit ?? target?.limit ?? BAND_LIMIT;
      const requirement = { band, limit, portImpedance, gaps: options.gapRange ?? null };
      const result = options.trim
        ? trimmedTo(loaded, requirement)
        : await withProgress(terminal, 'Synthesis', (report) => synthesized(loaded, requirement, report));
      const laminates = options.laminates
        ? await withProgress(terminal, 'Laminates', (report) =>
            laminateReport(compareLaminates(loaded.design, model, requirement, LAMINATES, report)),
          )
        : undefined;
      const design = updateDesignFile(file, result.design);
      await saveDesign(options.out, design);
      const table = formatTable([
        ...dimensionLines(result.design),
        ...result.lines,
        ...analysisLines(result.analysis, portImpedance),
      ]);
      await printReport(terminal, options, {
        json: { design, ...analysisFields(result.analysis), ...result.json, ...laminates?.json },
        text: laminates ? `${table}\n\n${laminates.text}` : table,
        warnings: distinctWarnings([...result.warnings, ...result.analysis.warnings]),
      });
    });
};

export default define;
