import { formatQuantity, type Metres } from '../design/units.ts';

/** Any CSS colours; on a screen they may be `var(--…)`. */
export interface Palette {
  readonly text: string;
  /** Dimension lines, outlines and captions. */
  readonly muted: string;
  /** The lit dimension. */
  readonly accent: string;
  /** The housing's plates. */
  readonly metal: string;
  readonly copper: string;
  readonly substrate: string;
  readonly layer: string;
  readonly background: string;
}

export const PAPER_PALETTE: Palette = {
  text: '#1b2430',
  muted: '#5b6675',
  accent: '#0b62c4',
  metal: '#97a1ae',
  copper: '#dfa066',
  substrate: '#dbe8d3',
  layer: '#d5e3f3',
  background: '#ffffff',
};

export interface DrawingOptions {
  readonly palette?: Palette;
  readonly unit?: 'mm' | 'mil';
  /** The name of the parameter to light: "gap", "layer2_thickness". */
  readonly lit?: string | null;
  /** In the drawing's own units, in which text is 11 high. At least 260. */
  readonly width?: number;
}

export const FONT_SIZE = 11;
export const LINE_HEIGHT = 13;

/** The options with their defaults, and the choices that follow from them. */
export class Style {
  readonly palette: Palette;
  readonly width: number;
  readonly lit: string | null;
  private readonly unit: 'mm' | 'mil';

  constructor({ palette = PAPER_PALETTE, unit = 'mm', lit = null, width = 300 }: DrawingOptions) {
    this.palette = palette;
    this.unit = unit;
    this.lit = lit;
    this.width = Math.max(width, 260);
  }

  isLit(...parameters: string[]): boolean {
    return this.lit !== null && parameters.includes(this.lit);
  }

  /** For a dimension line or an outline that belongs to `parameters`. */
  pen(...parameters: string[]): { stroke: string; width: number } {
    return this.isLit(...parameters)
      ? { stroke: this.palette.accent, width: 1.6 }
      : { stroke: this.palette.muted, width: 0.7 };
  }

  length(value: Metres): string {
    return formatQuantity(value, this.unit, 5);
  }

  /** Foils are spoken of in micrometres. */
  foil(value: Metres): string {
    return formatQuantity(value, this.unit === 'mm' ? 'µm' : 'mil', 4);
  }
}
