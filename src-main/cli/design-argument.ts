import { Option, type Command } from 'commander';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { checkDesign } from '../../src-shared/design/check.ts';
import { DEFAULT_PORT_IMPEDANCE } from '../../src-shared/design/constants.ts';
import { toDesign, updateDesignFile, type DesignFile } from '../../src-shared/design/design-file.ts';
import type { Design } from '../../src-shared/design/design.ts';
import { attempt, InputError } from '../../src-shared/design/errors.ts';
import { PARAMETERS, parseParameter } from '../../src-shared/design/parameters.ts';
import { readDesignFile } from '../../src-shared/design/read-design.ts';
import type { Metres, Ohms } from '../../src-shared/design/units.ts';
import {
  looksLikeProjectFile,
  MAX_PROJECT_FILE_BYTES,
  readProjectFile,
} from '../../src-shared/project/project-file.ts';
import type { Project, StoredDesign, Target } from '../../src-shared/project/project.ts';
import { ACCURACIES, MODEL_CHOICES, type Accuracy, type ModelChoice } from '../../src-shared/walls/wall.ts';
import { parsedOption, quantityWithin } from './command.ts';
import { readUserFile } from './read-file.ts';

export interface DesignOptions {
  readonly gap?: Metres;
  readonly model?: ModelChoice;
  readonly accuracy?: Accuracy;
  readonly design?: string;
  readonly ohms?: Ohms;
}

/** A design with the options applied. It serves as `SolverOptions`. */
export interface LoadedDesign {
  readonly file: DesignFile;
  readonly design: Design;
  readonly model: ModelChoice;
  readonly accuracy: Accuracy;
  readonly portImpedance: Ohms;
  readonly antenna: Antenna;
  /** Where the design comes from a project. */
  readonly target?: Target;
}

export type DesignSource =
  | { readonly file: DesignFile; readonly project?: undefined }
  | { readonly project: Project; readonly file?: undefined };

/** Adds the DESIGN argument and the options that every command on a design takes. */
export const withDesignArgument = (command: Command): Command =>
  command
    .argument('<DESIGN>', 'a design file, or a .roundel project')
    .addOption(
      parsedOption('--gap <length>', 'from the ground plane to the cover: 10mm, 400mil or open', (text) =>
        parseParameter(PARAMETERS.gap, text),
      ),
    )
    .addOption(
      new Option('--model <model>', 'auto takes the fastest that sees the whole design').choices(
        MODEL_CHOICES,
      ),
    )
    .addOption(new Option('--accuracy <level>', 'fine solves more closely, and slower').choices(ACCURACIES))
    .addOption(
      parsedOption(
        '--ohms <impedance>',
        'the port impedance (default: 50, or the project’s)',
        quantityWithin('impedance', 'Ω', 0.1, 1e4),
      ),
    )
    .option('--design <name>', 'which design of a project, by name or by number');

export const readDesignSource = (path: string): Promise<DesignSource> =>
  readUserFile<DesignSource>(path, MAX_PROJECT_FILE_BYTES, (bytes) =>
    looksLikeProjectFile(bytes)
      ? { project: readProjectFile(bytes).project }
      : { file: readDesignFile(bytes) },
  );

export function chooseDesign({ designs }: Project, wanted: string | undefined): StoredDesign {
  if (designs.length === 0) throw new InputError('the project holds no design');
  const named = designs.filter(({ file }) => wanted === undefined || file.name === wanted);
  const matches = named.length > 0 ? named : designs.filter((_, i) => String(i + 1) === wanted);
  if (matches.length === 1) return matches[0];
  const fault =
    wanted === undefined
      ? 'the project holds several designs'
      : `the project holds ${matches.length > 0 ? 'several designs' : 'no design'} named "${wanted}"`;
  const list = designs.slice(0, 50).map(({ file }, i) => `${i + 1}: ${file.name ?? '(no name)'}`);
  throw new InputError(`${fault}: choose one with --design, by name or number\n${list.join('\n')}`);
}

/** Applies the options. A project's own model and port impedance hold where they give none. */
export function applyDesignOptions(
  original: DesignFile,
  options: DesignOptions,
  stored: { model?: ModelChoice; portImpedance?: Ohms } = {},
): LoadedDesign {
  const asSaved = toDesign(original);
  const { gap = asSaved.gap, model = stored.model ?? 'auto', accuracy = 'normal' } = options;
  const { result: design, reason } = attempt(() => checkDesign({ ...asSaved, gap }));
  if (!design) throw new InputError(options.gap === undefined ? reason : `--gap: ${reason}`);
  return {
    file: updateDesignFile(original, design),
    design,
    model,
    accuracy,
    portImpedance: options.ohms ?? stored.portImpedance ?? DEFAULT_PORT_IMPEDANCE,
    antenna: new Antenna(design, { model, accuracy }),
  };
}

export async function loadDesign(path: string, options: DesignOptions): Promise<LoadedDesign> {
  const { file, project } = await readDesignSource(path);
  if (project) {
    const { file, model } = chooseDesign(project, options.design);
    const { target } = project;
    return { ...applyDesignOptions(file, options, { model, portImpedance: target.portImpedance }), target };
  }
  if (options.design !== undefined)
    throw new InputError(`--design chooses within a .roundel project, and ${path} is a single design`);
  return applyDesignOptions(file, options);
}
