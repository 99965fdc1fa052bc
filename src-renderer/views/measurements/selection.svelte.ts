import { z } from '../../../src-shared/design/zod.ts';
import type { Measurement } from '../../../src-shared/project/project.ts';
import { app } from '../../state/app.svelte.ts';

/** Which measurement the view shows, remembered for each project. */
class Selection {
  readonly #setting = app.settings.setting(() => `measurements.shown ${app.project.id}`, z.string(), '');

  get measurement(): Measurement | undefined {
    const { measurements } = app.project;
    return measurements.find(({ id }) => id === this.#setting.value) ?? measurements.at(-1);
  }

  set id(id: string) {
    this.#setting.value = id;
  }
}

export const selection = new Selection();
