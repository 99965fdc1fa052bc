import { availableParallelism } from 'node:os';
import { Option } from 'commander';
import { toDesign, type DesignFile } from '../../../src-shared/design/design-file.ts';
import { InputError } from '../../../src-shared/design/errors.ts';
import { formatQuantity, type Band, type Decibels } from '../../../src-shared/design/units.ts';
import { BAND_LIMIT } from '../../../src-shared/antenna/landmarks.ts';
import { centreDesign } from '../../../src-shared/studies/yield/centre.ts';
import {
  DEFAULT_SAMPLES,
  MAX_SAMPLES,
  MAX_SEED,
  type YieldRequest,
} from '../../../src-shared/studies/yield/request.ts';
import {
  DISTRIBUTIONS,
  isWorthTaking,
  type Distribution,
  type YieldReport,
} from '../../../src-shared/studies/yield/yield-report.ts';
import { examples, parsedOption, wholeNumberWithin, type DefineCommand } from '../command.ts';
import { loadDesign, withDesignArgument, type DesignOptions } from '../design-argument.ts';
import { formatTable, printReport, withJsonOption, type OutputOptions, type Report } from '../output.ts';
import { withProgress } from '../progress.ts';
import { bandOption, limitOption, outOption, saveDesign } from '../studies/options.ts';
import { chooseSpreads } from '../studies/vary.ts';
import { headlineFields, yieldFields, yieldLine, yieldText } from '../studies/yield-output.ts';
import { yieldOnThreads } from '../studies/yield-threads.ts';
import type { Terminal } from '../terminal.ts';

interface Options extends DesignOptions, OutputOptions {
  readonly vary?: readonly string[];
  readonly band?: Band;
  readonly limit?: Decibels;
  readonly distribution: Distribution;
  readonly samples: number;
  readonly seed: number;
  readonly jobs?: number;
  readonly direct?: boolean;
  readonly centre?: boolean;
  readonly out?: string;
}

/** Each thread takes its own memory, and beyond this many a usual study is over before they have warmed up. */
const MOST_JOBS_BY_DEFAULT = 8;

function simulate(terminal: Terminal, request: YieldRequest, { jobs }: Options): Promise<YieldReport> {
  const threads = jobs ?? Math.min(availableParallelism(), MOST_JOBS_BY_DEFAULT);
  return withProgress(terminal, 'Monte Carlo', (report) => yieldOnThreads(request, threads, report));
}

function centringRow(label: string, file: DesignFile, report: YieldReport): string[] {
  const { radius, feedOffset } = toDesign(file);
  return [label, formatQuantity(radius, 'mm'), formatQuantity(feedOffset, 'mm'), yieldLine(report)];
}

async function centring(
  terminal: Terminal,
  request: YieldRequest,
  before: YieldReport,
  options: Options,
): Promise<Report> {
  const found = await withProgress(terminal, 'Centring', (report) => centreDesign(request, report));
  const tried = await simulate(terminal, { ...request, design: found }, options);
  const isKept = !isWorthTaking(before, tried);
  const [design, after] = isKept ? [request.design, before] : [found, tried];
  await saveDesign(options.out, design);
  const kept = { code: 'no-gain', message: 'Centring found no higher yield, so the design is kept.' };
  const news = after.warnings.filter(({ code }) => !before.warnings.some((known) => known.code === code));
  return {
    json: { centred: { design, ...headlineFields(after) } },
    text: formatTable(
      [
        ['Centring', 'Radius', 'Feed offset', 'Yield'],
        centringRow('Before', request.design, before),
        centringRow('After', design, after),
      ],
      'lrrl',
    ),
    warnings: isKept
      ? [kept]
      : news.map(({ code, message }) => ({ code, message: `After centring: ${message}` })),
  };
}

const define: DefineCommand = (command, terminal) => {
  withJsonOption(withDesignArgument(command))
    .description('the share of boards that meet a band within their tolerances')
    .addOption(
      parsedOption<string[]>(
        '--vary <name=limit>',
        'a tolerance, ±: eps_r=0.04, gap=0.5mm, thickness=7%, radius=20um, feed_offset=0.1mm, temperature=25C; repeat it for each',
        (text, previous = []) => [...previous, text],
      ),
    )
    .addOption(bandOption('where each board must meet the limit'))
    .addOption(limitOption())
    .addOption(
      new Option('--distribution <kind>', 'normal takes each tolerance as 3σ')
        .choices(DISTRIBUTIONS)
        .default('normal'),
    )
    .addOption(
      parsedOption('--samples <count>', 'how many boards', wholeNumberWithin(1, MAX_SAMPLES)).default(
        DEFAULT_SAMPLES,
      ),
    )
    .addOption(
      parsedOption(
        '--seed <number>',
        'the same seed gives the same result',
        wholeNumberWithin(0, MAX_SEED),
      ).default(1),
    )
    .addOption(
      parsedOption(
        '--jobs <count>',
        `how many cores to use (default: all, up to ${MOST_JOBS_BY_DEFAULT})`,
        wholeNumberWithin(1, 64),
      ),
    )
    .option('--direct', 'with fem, solve every sample instead of a response surface (slow)')
    .option('--centre', 'also move the radius and the feed for the highest yield')
    .addOption(outOption('with --centre, save the centred design'))
    .addHelpText(
      'after',
      examples(
        'yield design.json --vary eps_r=0.04 --vary gap=0.5mm --band 2.45GHz:2.46GHz',
        'yield design.json --band 2.45GHz:2.46GHz --centre --out centred.json',
      ),
    )
    .action(async (path: string, options: Options) => {
      if (options.out && !options.centre)
        throw new InputError('--out saves the centred design, so it needs --centre');
      const { file, model, accuracy, portImpedance, target } = await loadDesign(path, options);
      const {
        band = target?.band,
        limit = target?.limit ?? BAND_LIMIT,
        distribution,
        samples,
        seed,
        direct,
      } = options;
      if (!band) throw new InputError('--band is needed, such as --band 2.45GHz:2.46GHz');
      const { spreads, warnings } = chooseSpreads(file, options.vary);
      const request = {
        design: file,
        model,
        accuracy,
        portImpedance,
        band,
        limit,
        spreads,
        distribution,
        samples,
        seed,
        direct,
      };
      const report = await simulate(terminal, request, options);
      const centred = options.centre ? await centring(terminal, request, report, options) : undefined;
      await printReport(terminal, options, {
        json: { ...yieldFields(report), ...centred?.json },
        text: [yieldText(report), ...(centred ? [centred.text] : [])].join('\n\n'),
        warnings: [...warnings, ...report.warnings, ...(centred?.warnings ?? [])],
      });
    });
};

export default define;
