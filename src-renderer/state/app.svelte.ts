import { MediaQuery } from 'svelte/reactivity';
import { toDesign, type DesignFile } from '../../src-shared/design/design-file.ts';
import type { Parameter } from '../../src-shared/design/parameters.ts';
import type { Unit } from '../../src-shared/design/units.ts';
import { z } from '../../src-shared/design/zod.ts';
import { resolveModel } from '../../src-shared/walls/wall.ts';
import { api } from '../api/index.ts';
import { Designs } from './designs.ts';
import { Editor } from './editor.svelte.ts';
import { Materials } from './materials.svelte.ts';
import { Measurements } from './measurements.ts';
import { Projects } from './projects.ts';
import { Workspace } from './workspace.svelte.ts';

/** The window's state. Each value changes only when its own part does, so a job can depend on just that. */
class App {
  readonly workspace = new Workspace(api);
  readonly notices = this.workspace.notices;
  readonly settings = this.workspace.settings;
  readonly projects = new Projects(this.workspace);
  readonly designs = new Designs(this.workspace);
  readonly measurements = new Measurements(this.workspace);
  readonly materials = new Materials(this.workspace);
  readonly editor = new Editor(this.workspace, this.designs, () => this.lengthUnit);

  readonly project = $derived(this.workspace.project);
  readonly target = $derived(this.project.target);
  /** The open design with its notes, revisions and studies. */
  readonly stored = $derived(this.workspace.stored);
  readonly designId = $derived(this.stored.id);
  /** Always sound: an impossible edit stays in the editor. */
  readonly file = $derived(this.stored.file);
  /** The file's numbers in SI. */
  readonly design = $derived(toDesign(this.file));
  readonly modelChoice = $derived(this.stored.model);
  /** The model that the choice comes to. */
  readonly model = $derived(resolveModel(this.design, this.modelChoice));
  readonly #unnamedFile = $derived(JSON.stringify({ ...this.file, name: undefined }));
  /** What every job on a design takes. Renaming does not change it. */
  readonly solveInput = $derived({
    design: JSON.parse(this.#unnamedFile) as DesignFile,
    model: this.modelChoice,
  });

  readonly units = this.settings.setting('units', z.enum(['mm', 'mil']), 'mm');
  readonly theme = this.settings.setting('theme', z.enum(['system', 'light', 'dark']), 'system');
  /** The id of the view in front. */
  readonly view = this.settings.setting('view', z.string(), 'response');
  readonly #systemIsDark = new MediaQuery('prefers-color-scheme: dark');

  readonly lengthUnit = $derived(this.units.value);
  /** The theme's colours are in place before any effect that reads this runs. */
  readonly dark = $derived(
    this.theme.value === 'system' ? this.#systemIsDark.current : this.theme.value === 'dark',
  );

  /** Coming back to the system's theme follows the system again. */
  toggleTheme(): void {
    this.theme.value = this.dark !== this.#systemIsDark.current ? 'system' : this.dark ? 'light' : 'dark';
  }

  /** The unit in which the user reads a parameter. */
  unitOf(parameter: Parameter): Unit {
    if (parameter.unit === 'S/m') return 'MS/m';
    return parameter.unit === 'mm' ? this.lengthUnit : parameter.unit;
  }
}

export const app = new App();
