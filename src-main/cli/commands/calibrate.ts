import { resolve } from 'node:path';
import { InputError } from '../../../src-shared/design/errors.ts';
import { calibrate } from '../../../src-shared/studies/calibration/calibrate.ts';
import {
  findFitName,
  FIT_NAMES,
  usualFit,
  type FitName,
} from '../../../src-shared/studies/calibration/unknowns.ts';
import { calibrationReport } from '../calibration-report.ts';
import { readSources } from '../calibration-sources.ts';
import { examples, parsedOption, type DefineCommand } from '../command.ts';
import { loadDesign, withDesignArgument, type DesignOptions } from '../design-argument.ts';
import { withReadFlags, type ReadFlags } from '../measurement-file.ts';
import { printReport, withJsonOption, type OutputOptions } from '../output.ts';
import { withProgress } from '../progress.ts';
import { outOption, saveDesign } from '../studies/options.ts';

interface Options extends DesignOptions, ReadFlags, OutputOptions {
  /** As typed. */
  readonly fit?: readonly string[];
  readonly out?: string;
}

function parseFit(text: string, earlier: readonly string[] = []): string[] {
  const typed = text.split(/[,\s]+/).filter(Boolean);
  if (typed.length === 0) throw new InputError(`name one or more of ${FIT_NAMES.join(', ')}`);
  typed.forEach(findFitName);
  return [...earlier, ...typed];
}

const define: DefineCommand = (command, terminal) => {
  withReadFlags(withJsonOption(withDesignArgument(command)))
    .description('fit a design’s parameters to measured traces or a table of frequency against gap')
    .argument('<FILE[@GAP]...>', 'measurements, each trace with the gap at which it was taken')
    .addOption(
      parsedOption(
        '--fit <names>',
        `from ${FIT_NAMES.join(', ')} (default: eps_r, with tan_delta for traces)`,
        parseFit,
      ),
    )
    .addOption(outOption('save the fitted design'))
    .addHelpText(
      'after',
      examples(
        'calibrate design.json bench.s1p@open --fit eps_r,tan_delta --out fitted.json',
        'calibrate design.json low.s1p@5mm high.s1p@20mm --fit eps_r,tan_delta,gap_offset',
        'calibrate design.json dips.csv --fit eps_r --json',
      ),
    )
    .action(async (path: string, files: string[], options: Options) => {
      const { file, design, model, accuracy, portImpedance } = await loadDesign(path, options);
      const { sources, warnings } = await readSources(files, design, options);
      const { out } = options;
      if (out !== undefined && sources.some(({ fileName }) => resolve(fileName) === resolve(out)))
        throw new InputError(`--out: ${out} is one of the measurements, and would be lost`);
      const typed = options.fit ?? usualFit(sources.some(({ data }) => data.kind === 'trace'));
      const keys = new Map<FitName, string>(typed.map((name) => [findFitName(name), name]));
      const calibration = await withProgress(terminal, 'Calibrating', (report) =>
        calibrate(file, sources, { model, accuracy, portImpedance, fit: [...keys.keys()], report }),
      );
      await saveDesign(out, calibration.file);
      const report = calibrationReport(calibration, keys);
      await printReport(terminal, options, { ...report, warnings: [...report.warnings, ...warnings] });
    });
};

export default define;
