import { SvelteMap } from 'svelte/reactivity';
import { designProblems } from '../../src-shared/design/check.ts';
import { toDesign, updateDesignFile, type DesignFile } from '../../src-shared/design/design-file.ts';
import { parametersOf, type Parameter } from '../../src-shared/design/parameters.ts';
import type { Unit } from '../../src-shared/design/units.ts';
import type { Designs } from './designs.ts';
import type { Workspace } from './workspace.svelte.ts';

/**
 * What the parameter fields show. An edit that makes the design impossible is held here as a draft, marked, and
 * reaches the library and the solver together with the edit that mends it.
 */
export class Editor {
  /** The name of the parameter whose dimension the drawings light. */
  lit = $state<string>();
  /** Why a field's text is not a value, by the parameter's name or a target field's label. */
  readonly unreadable = new SvelteMap<string, string>();
  /** Counts the times that all fields were put back. */
  reverts = $state(0);
  readonly #space: Workspace;
  readonly #designs: Designs;
  readonly #lengthUnit: () => Unit;

  readonly #saved = $derived.by(() => this.#space.stored.file);
  /** The saved file, or a draft until the saved file changes. */
  file = $derived(this.#saved);
  readonly design = $derived(toDesign(this.file));
  readonly problems = $derived.by(() => designProblems(this.design, this.#lengthUnit()));
  readonly invalid = $derived(this.problems.length > 0 || this.unreadable.size > 0);
  /** Names a marked field, which may be scrolled out of sight. */
  readonly invalidLabel = $derived(
    (
      this.problems.at(0)?.parameter ??
      parametersOf(this.design).find(({ name }) => this.unreadable.has(name))
    )?.label ?? [...this.unreadable.keys()].at(0),
  );

  constructor(space: Workspace, designs: Designs, lengthUnit: () => Unit) {
    this.#space = space;
    this.#designs = designs;
    this.#lengthUnit = lengthUnit;
  }

  set(parameter: Parameter, value: number): void {
    const file = updateDesignFile(this.file, parameter.set(this.design, value));
    this.propose(
      `change of ${parameter.label[0].toLowerCase()}${parameter.label.slice(1)}`,
      file,
      parameter.name,
    );
  }

  propose(label: string, file: DesignFile, mergeKey?: string): void {
    const sound = designProblems(toDesign(file)).length === 0;
    if (sound) this.#designs.edit(label, file, mergeKey);
    this.file = sound ? this.#saved : file;
  }

  markUnreadable(name: string, reason: string | undefined): void {
    if (reason === undefined) this.unreadable.delete(name);
    else this.unreadable.set(name, reason);
  }

  /** Puts every field back to the saved design. */
  revert(): void {
    this.file = this.#saved;
    this.unreadable.clear();
    this.reverts++;
  }
}
