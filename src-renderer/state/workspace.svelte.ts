import paperAntenna from '../../resources/examples/paper-antenna.json';
import type { ItemKind } from '../../src-shared/api.ts';
import { checkDesignFile } from '../../src-shared/design/design-file.ts';
import { z } from '../../src-shared/design/zod.ts';
import {
  DEFAULT_TARGET,
  type Project,
  type ProjectSummary,
  type StoredDesign,
} from '../../src-shared/project/project.ts';
import { History, type Step } from './history.svelte.ts';
import { Notices } from './notices.svelte.ts';
import { Saves, type Library } from './saves.svelte.ts';
import { Settings, type Setting } from './settings.svelte.ts';

const placeSchema = z.object({ project: z.string(), design: z.string().optional() });
export type Place = z.infer<typeof placeSchema>;

export const PAPER_ANTENNA = checkDesignFile(paperAntenna);

/** These stand in while nothing is open, so that no view has to handle that case. Their id is empty. */
const NO_PROJECT: Project = {
  id: '',
  name: '',
  author: '',
  notes: '',
  target: DEFAULT_TARGET,
  designs: [],
  measurements: [],
};
const NO_DESIGN: StoredDesign = {
  id: '',
  file: PAPER_ANTENNA,
  model: 'auto',
  notes: '',
  revisions: [],
  studies: {},
};

export const designName = ({ file }: Pick<StoredDesign, 'file'>): string => file.name?.trim() || 'Untitled';

/** The open project and design, and the ways in which every change to them is saved and made undoable. */
export class Workspace {
  readonly api: Library;
  readonly saves = new Saves();
  readonly history = new History();
  readonly notices = new Notices();
  readonly settings: Settings;
  /** The library's projects as last listed. */
  summaries = $state.raw<readonly ProjectSummary[]>([]);
  /** Never changed in place, so what is derived from one part is not recomputed for another. */
  project = $state.raw(NO_PROJECT);
  #designId = $state<string>();
  readonly #lastPlace: Setting<Place | undefined>;
  /** Projects that were left while the library refused their edits. */
  #unsaved: Partial<Record<string, Project>> = {};
  #lastOpening = 0;

  readonly stored = $derived(
    this.project.designs.find(({ id }) => id === this.#designId) ?? this.project.designs.at(0) ?? NO_DESIGN,
  );

  constructor(api: Library) {
    this.api = api;
    this.settings = new Settings(api, this.saves);
    this.#lastPlace = this.settings.setting('place', placeSchema.optional(), undefined);
  }

  get place(): Place {
    return { project: this.project.id, design: this.stored.id };
  }

  get lastPlace(): Place | undefined {
    return this.#lastPlace.value;
  }

  async open(place: Place): Promise<void> {
    const opening = ++this.#lastOpening;
    if (place.project !== this.project.id) {
      if (await this.saves.flush()) this.#unsaved = {};
      const project = this.#unsaved[place.project] ?? (await this.api.getProject(place.project));
      if (opening !== this.#lastOpening) return;
      if (!this.saves.settled) this.#unsaved[this.project.id] = this.project;
      this.summaries = this.summaries.map((summary) => this.withOpenNames(summary));
      this.project = project;
    }
    this.#designId = place.design ?? this.#designId;
    this.#lastPlace.value = this.place;
  }

  /** Lists the projects again, and leaves one that is gone. */
  async relist(): Promise<void> {
    this.summaries = await this.api.listProjects();
    if (this.summaries.some(({ id }) => id === this.project.id)) return;
    this.project = NO_PROJECT;
    if (this.summaries.length > 0) await this.open({ project: this.summaries[0].id });
  }

  /** A listed project, brought up to date if it is the open one. */
  withOpenNames(summary: ProjectSummary): ProjectSummary {
    const { id, name, designs } = this.project;
    if (summary.id !== id) return summary;
    return { id, name, designs: designs.map((design) => ({ id: design.id, name: designName(design) })) };
  }

  /** Changes the project in memory, if it is still there: a slow job may end after the user has moved on. */
  patch(change: (project: Project) => Partial<Project>, id = this.project.id): void {
    const left = this.#unsaved[id];
    if (id === this.project.id) this.project = { ...this.project, ...change(this.project) };
    else if (left) this.#unsaved[id] = { ...left, ...change(left) };
  }

  patchDesign(id: string, change: (design: StoredDesign) => Partial<StoredDesign>): void {
    this.patch(({ designs }) => ({
      designs: designs.map((design) => (design.id === id ? { ...design, ...change(design) } : design)),
    }));
  }

  /** Applies `after` now. Undoing returns to `place` first, so that nothing changes out of sight. */
  change<Value>(
    step: Pick<Step, 'label' | 'mergeKey'>,
    apply: (value: Value) => void,
    [before, after]: [Value, Value],
    place = this.place,
  ): void {
    const revisit = (value: Value) => async () => {
      await this.open(place);
      apply(value);
    };
    apply(after);
    this.history.record({ ...step, undo: revisit(before), redo: revisit(after) });
  }

  /**
   * Makes an item's creation or deletion undoable, once the library has carried it out.
   * `show` adds it to the state in memory or takes it out.
   */
  recordPresence(
    label: string,
    item: { kind: ItemKind; id: string; present: boolean; place?: Place },
    show: (present: boolean) => unknown,
  ): Step {
    const setPresent = (present: boolean) => async () => {
      if (item.place) await this.open(item.place);
      await this.saves.flush();
      await (present ? this.api.restore : this.api.remove)(item.kind, item.id);
      await show(present);
    };
    const step = { label, undo: setPresent(!item.present), redo: setPresent(item.present) };
    this.history.record(step);
    return step;
  }

  /** Deletes an item without asking, and offers to undo that. */
  async remove(kind: ItemKind, id: string, name: string, show: (present: boolean) => unknown): Promise<void> {
    const place = kind === 'project' ? undefined : this.place;
    await this.notices.attempt(`delete “${name}”`, async () => {
      await this.saves.flush();
      await this.api.remove(kind, id);
      const step = this.recordPresence(`deletion of “${name}”`, { kind, id, present: false, place }, show);
      await show(false);
      const run = (): void => void this.notices.attempt('undo', () => this.history.undo(step));
      this.notices.show(`Deleted the ${kind} “${name}”.`, 'info', { label: 'Undo', run });
    });
  }
}

/** Takes an item out of a list, or puts it back where it was and as it was. */
export function presenceIn<Item extends { id: string }>(
  id: string,
): (list: Item[], present: boolean) => Item[] {
  let removed: { item: Item; index: number } | undefined;
  return (list, present) => {
    const index = list.findIndex((item) => item.id === id);
    if (present) return removed && index < 0 ? list.toSpliced(removed.index, 0, removed.item) : list;
    if (index < 0) return list;
    removed = { item: list[index], index };
    return list.toSpliced(index, 1);
  };
}
