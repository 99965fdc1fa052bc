import type { Project, ProjectSummary, Target } from '../../src-shared/project/project.ts';
import { unusedName } from './names.ts';
import type { Place, Workspace } from './workspace.svelte.ts';

type Fields = Pick<Project, 'name' | 'author' | 'notes' | 'target'>;

/** What can be done to projects. All of it is saved at once, and failures are shown. */
export class Projects {
  readonly #space: Workspace;

  constructor(space: Workspace) {
    this.#space = space;
  }

  async open(place: Place): Promise<void> {
    await this.#space.notices.attempt('open the project', () => this.#space.open(place));
  }

  /** Changes one field of the open project. */
  set<Key extends keyof Fields>(key: Key, after: Project[Key], mergeKey?: string): void {
    const space = this.#space;
    const { id, [key]: before } = space.project;
    if (id === '' || JSON.stringify(before) === JSON.stringify(after)) return;
    const apply = (value: Project[Key]): void => {
      space.patch(() => ({ [key]: value }));
      space.saves.write(`project ${id} ${key}`, () => space.api.updateProject(id, { [key]: value }));
    };
    const step = { label: `change of the project's ${key}`, mergeKey: mergeKey && `${id} ${mergeKey}` };
    space.change(step, apply, [before, after]);
  }

  setTarget(change: Partial<Target>, mergeKey?: string): void {
    this.set('target', { ...this.#space.project.target, ...change }, mergeKey);
  }

  create(name: string): Promise<Project | undefined> {
    const { api, project } = this.#space;
    return this.add('create the project', () =>
      api.createProject({ name: this.unusedName(name), author: project.author }),
    );
  }

  async duplicate({ id, name }: ProjectSummary): Promise<void> {
    const { api, saves } = this.#space;
    await saves.flush();
    await this.add('duplicate the project', () => api.duplicateProject(id, this.unusedName(`${name} copy`)));
  }

  remove({ id, name }: ProjectSummary): Promise<void> {
    return this.#space.remove('project', id, name, (present) => this.#show(id, present));
  }

  /** Lists and opens the project that `create` puts in the library. */
  add(purpose: string, create: () => Promise<Project>): Promise<Project | undefined> {
    return this.#space.notices.attempt(purpose, async () => {
      const project = await create();
      const { id, name } = project;
      await this.#show(id, true);
      const item = { kind: 'project', id, present: true } as const;
      this.#space.recordPresence(`adding “${name}”`, item, (present) => this.#show(id, present));
      return project;
    });
  }

  unusedName(wanted: string): string {
    const space = this.#space;
    const taken = space.summaries.map((summary) => space.withOpenNames(summary).name);
    return unusedName(wanted, taken);
  }

  async #show(id: string, present: boolean): Promise<void> {
    if (present) await this.#space.open({ project: id });
    await this.#space.relist();
  }
}
