import type { Component } from 'svelte';

/** An icon from `@lucide/svelte/icons/…`. */
export type Icon = Component;

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'bad';

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
  readonly group?: string;
  readonly disabled?: boolean;
}

export interface Column<Row> {
  /** With the unit: "Radius (mm)". */
  readonly header: string;
  readonly text: (row: Row) => string;
  readonly numeric?: boolean;
  /** Makes the column sortable. Rows with null come last. */
  readonly sortBy?: (row: Row) => number | string | null;
  readonly tone?: (row: Row) => Tone | undefined;
}

export interface MenuItem {
  readonly label: string;
  readonly run: () => void;
  readonly icon?: Icon;
  readonly shortcut?: string;
  readonly danger?: boolean;
  readonly disabled?: boolean;
}
