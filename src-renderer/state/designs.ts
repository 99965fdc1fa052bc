import type { DesignFile } from '../../src-shared/design/design-file.ts';
import type { Revision, StoredDesign, Study, StudyKind } from '../../src-shared/project/project.ts';
import type { ModelChoice } from '../../src-shared/walls/wall.ts';
import { unusedName } from './names.ts';
import { designName, presenceIn, type Workspace } from './workspace.svelte.ts';

type Fields = Pick<StoredDesign, 'file' | 'model' | 'notes'>;

/** What can be done to the designs of the open project. All of it is saved at once, and failures are shown. */
export class Designs {
  readonly #space: Workspace;

  constructor(space: Workspace) {
    this.#space = space;
  }

  select(id: string): void {
    void this.#space.open({ project: this.#space.project.id, design: id });
  }

  /** Replaces the open design's file with a sound one. `label` reads on from "Undo". */
  edit(label: string, file: DesignFile, mergeKey?: string): void {
    this.#change(this.#space.stored, label, 'file', file, mergeKey);
  }

  setModel(model: ModelChoice): void {
    this.#change(this.#space.stored, 'change of model', 'model', model);
  }

  setNotes(notes: string): void {
    this.#change(this.#space.stored, 'change of notes', 'notes', notes, 'notes');
  }

  rename(design: StoredDesign, name: string): void {
    this.#change(design, 'renaming', 'file', { ...design.file, name });
  }

  /** Adds a design to the open project and opens it. A name that is taken gets a number. */
  add(file: DesignFile, more: Partial<Omit<Fields, 'file'>> = {}): Promise<StoredDesign | undefined> {
    const { api, project } = this.#space;
    const name = this.#unusedName(designName({ file }));
    return this.#create(() => api.createDesign(project.id, { ...more, file: { ...file, name } }));
  }

  async duplicate(design: StoredDesign): Promise<void> {
    const { api, saves } = this.#space;
    const name = this.#unusedName(`${designName(design)} copy`);
    await saves.flush();
    await this.#create(() => api.duplicateDesign(design.id, name));
  }

  remove(design: StoredDesign): Promise<void> {
    return this.#space.remove('design', design.id, designName(design), this.#presenceOf(design.id));
  }

  /** Keeps a file, by default the open one, as a named revision of the open design. */
  addRevision(
    name: string,
    more: { file?: DesignFile; origin?: unknown } = {},
  ): Promise<Revision | undefined> {
    const space = this.#space;
    const { stored, place } = space;
    return space.notices.attempt('save the revision', async () => {
      const revision = await space.api.addRevision(stored.id, { name, file: stored.file, ...more });
      space.patchDesign(stored.id, ({ revisions }) => ({ revisions: [...revisions, revision] }));
      const item = { kind: 'revision', id: revision.id, present: true, place } as const;
      space.recordPresence(`revision “${name}”`, item, this.#revisionPresence(revision.id));
      return revision;
    });
  }

  renameRevision({ id, name: before }: Revision, name: string): void {
    const space = this.#space;
    const apply = (name: string): void => {
      space.patchDesign(space.stored.id, ({ revisions }) => ({
        revisions: revisions.map((revision) => (revision.id === id ? { ...revision, name } : revision)),
      }));
      space.saves.write(`revision ${id}`, () => space.api.renameRevision(id, name));
    };
    space.change({ label: 'renaming' }, apply, [before, name]);
  }

  /** The design takes the revision's numbers and keeps its own name. */
  restoreRevision({ name, file }: Revision): void {
    this.edit(`restoring “${name}”`, { ...file, name: designName(this.#space.stored) });
  }

  removeRevision({ id, name }: Revision): Promise<void> {
    return this.#space.remove('revision', id, name, this.#revisionPresence(id));
  }

  /** Keeps a result with a design, or drops it. After a long job, pass the id that the job started with. */
  storeStudy(kind: StudyKind, study: Study | null, id = this.#space.stored.id): void {
    const space = this.#space;
    space.patchDesign(id, ({ studies }) => {
      const others = Object.fromEntries(Object.entries(studies).filter(([other]) => other !== kind));
      return { studies: study ? { ...others, [kind]: study } : others };
    });
    space.saves.write(`study ${id} ${kind}`, () => space.api.setStudy(id, kind, study));
  }

  #change<Key extends keyof Fields>(
    design: StoredDesign,
    label: string,
    key: Key,
    after: StoredDesign[Key],
    mergeKey?: string,
  ): void {
    const { id, [key]: before } = design;
    if (id === '' || JSON.stringify(before) === JSON.stringify(after)) return;
    const space = this.#space;
    const apply = (value: StoredDesign[Key]): void => {
      space.patchDesign(id, () => ({ [key]: value }));
      space.saves.write(`design ${id} ${key}`, () => space.api.updateDesign(id, { [key]: value }));
    };
    const place = { project: space.project.id, design: id };
    space.change({ label, mergeKey: mergeKey && `${id} ${mergeKey}` }, apply, [before, after], place);
  }

  #create(create: () => Promise<StoredDesign>): Promise<StoredDesign | undefined> {
    const space = this.#space;
    const project = space.project.id;
    return space.notices.attempt('add the design', async () => {
      const design = await create();
      space.patch(({ designs }) => ({ designs: [...designs, design] }), project);
      await space.open({ project, design: design.id });
      const item = { kind: 'design', id: design.id, present: true, place: { project } } as const;
      space.recordPresence(`adding “${designName(design)}”`, item, this.#presenceOf(design.id));
      return design;
    });
  }

  #unusedName(wanted: string): string {
    return unusedName(wanted, this.#space.project.designs.map(designName));
  }

  #presenceOf(id: string): (present: boolean) => void {
    const toggle = presenceIn<StoredDesign>(id);
    return (present) => {
      const { project, stored } = this.#space;
      const at = project.designs.indexOf(stored);
      const neighbour = project.designs.at(at + 1) ?? project.designs.at(at - 1);
      this.#space.patch(({ designs }) => ({ designs: toggle(designs, present) }));
      if (present) this.select(id);
      else if (stored.id === id && neighbour) this.select(neighbour.id);
    };
  }

  #revisionPresence(id: string): (present: boolean) => void {
    const toggle = presenceIn<Revision>(id);
    return (present) =>
      this.#space.patchDesign(this.#space.stored.id, ({ revisions }) => ({
        revisions: toggle(revisions, present),
      }));
  }
}
