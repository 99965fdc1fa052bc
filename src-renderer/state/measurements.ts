import type { ArgumentsOf, ResultOf } from '../../src-shared/api.ts';
import type { Measurement } from '../../src-shared/project/project.ts';
import { presenceIn, type Workspace } from './workspace.svelte.ts';

type Fields = ArgumentsOf<'addMeasurement'>[1];

/** What can be done to the measurements of the open project. All of it is saved at once and can be undone. */
export class Measurements {
  readonly #space: Workspace;

  constructor(space: Workspace) {
    this.#space = space;
  }

  /** Rejects if the library refuses it, so that a batch can say which of its files failed. */
  async add(fields: Fields, original: Uint8Array): Promise<ResultOf<'addMeasurement'>> {
    const space = this.#space;
    const { place } = space;
    const added = await space.api.addMeasurement(place.project, fields, original);
    const { id, fileName } = added.measurement;
    space.patch(
      ({ measurements }) => ({ measurements: [...measurements, added.measurement] }),
      place.project,
    );
    const item = { kind: 'measurement', id, present: true, place } as const;
    space.recordPresence(`importing “${fileName}”`, item, this.#presenceOf(id));
    return added;
  }

  update(id: string, change: Partial<Fields>, mergeKey?: string): void {
    const space = this.#space;
    const current = space.project.measurements.find((measurement) => measurement.id === id);
    if (!current) return;
    const keys = (Object.keys(change) as (keyof Fields)[]).sort();
    const before = Object.fromEntries(keys.map((key) => [key, current[key]]));
    const apply = (fields: Partial<Fields>): void => {
      space.patch(({ measurements }) => ({
        measurements: measurements.map((other) => (other.id === id ? { ...other, ...fields } : other)),
      }));
      for (const key of keys) {
        space.saves.write(`measurement ${id} ${key}`, () =>
          space.api.updateMeasurement(id, { [key]: fields[key] }),
        );
      }
    };
    const step = {
      label: `change of “${current.fileName}”`,
      mergeKey: mergeKey && `${id} ${keys} ${mergeKey}`,
    };
    space.change<Partial<Fields>>(step, apply, [before, change]);
  }

  remove({ id, fileName }: Measurement): Promise<void> {
    return this.#space.remove('measurement', id, fileName, this.#presenceOf(id));
  }

  #presenceOf(id: string): (present: boolean) => void {
    const toggle = presenceIn<Measurement>(id);
    return (present) =>
      this.#space.patch(({ measurements }) => ({ measurements: toggle(measurements, present) }));
  }
}
