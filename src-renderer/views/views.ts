import type { Component } from 'svelte';

/** The default export of views/NAME/view.ts. Only the view in front is mounted, and only with a design open. */
export interface ViewDefinition {
  readonly id: string;
  readonly title: string;
  readonly order: number;
  readonly component: Component;
}

export const VIEWS = Object.values(
  import.meta.glob<ViewDefinition>('./*/view.ts', { eager: true, import: 'default' }),
).sort((a, b) => a.order - b.order);
