import { LAMINATES, type Material } from '../../src-shared/design/laminates.ts';
import type { Workspace } from './workspace.svelte.ts';

/** The user's own materials, which all projects share. */
export class Materials {
  own = $state.raw<readonly Material[]>([]);
  /** The user's own, then the presets that they do not replace. */
  readonly all = $derived([...this.own, ...LAMINATES.filter(({ name }) => !this.#find(name))]);
  readonly #space: Workspace;

  constructor(space: Workspace) {
    this.#space = space;
  }

  async load(): Promise<void> {
    this.own = await this.#space.api.listMaterials();
  }

  /** Replaces a material of the same name. */
  save(material: Material): void {
    this.#set(`saving “${material.name}”`, material.name, material);
  }

  remove(name: string): void {
    this.#set(`deletion of “${name}”`, name, undefined);
  }

  #find(name: string): Material | undefined {
    return this.own.find((material) => material.name === name);
  }

  #set(label: string, name: string, after: Material | undefined): void {
    const { api, saves, history } = this.#space;
    const before = this.#find(name);
    const apply = (material: Material | undefined): void => {
      const others = this.own.filter((other) => other.name !== name);
      this.own = material ? [...others, material].sort((a, b) => a.name.localeCompare(b.name)) : others;
      saves.write(`material ${name}`, () =>
        material ? api.saveMaterial(material) : api.removeMaterial(name),
      );
    };
    apply(after);
    history.record({ label, undo: () => apply(before), redo: () => apply(after) });
  }
}
