import { color } from 'chart.js/helpers';
import { createSubscriber } from 'svelte/reactivity';
import type { Colour } from './types.ts';

export interface ChartTheme {
  readonly background: string;
  readonly text: string;
  readonly muted: string;
  readonly grid: string;
  readonly border: string;
  readonly fontFamily: string;
  readonly fontSize: number;
  /** For a canvas's `font`. */
  readonly font: string;
  readonly lineHeight: number;
  colour(colour: Colour, opacity?: number): string;
}

const PALETTE_SIZE = 8;
const MEANINGS = { pass: '--good', fail: '--bad', warning: '--warning', muted: '--text-muted' };

export const variableOf = (colour: Colour): string =>
  typeof colour === 'number' ? `--trace-${(colour % PALETTE_SIZE) + 1}` : MEANINGS[colour];

function readTheme(): ChartTheme {
  const style = getComputedStyle(document.documentElement);
  const known = new Map<string, string>();
  // Reading a style in the middle of a redraw would force the page to be laid out again.
  const read = (name: string): string =>
    known.get(name) ?? (known.set(name, style.getPropertyValue(name).trim()).get(name) as string);
  const fontSize = Math.round(0.86 * parseFloat(style.fontSize));
  return {
    background: read('--surface'),
    text: read('--text'),
    muted: read('--text-muted'),
    grid: read('--grid'),
    border: read('--border-strong'),
    fontFamily: read('--font'),
    fontSize,
    font: `${fontSize}px ${read('--font')}`,
    lineHeight: Math.round(1.35 * fontSize),
    colour(colour, opacity = 1) {
      const plain = read(variableOf(colour));
      return opacity === 1 ? plain : (color(plain).alpha(opacity).rgbString() ?? plain);
    },
  };
}

let theme: ChartTheme | undefined;

const subscribe = createSubscriber((update) => {
  const changed = (): void => {
    theme = undefined;
    update();
  };
  const observer = new MutationObserver(changed);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  // The font's size follows the window's.
  window.addEventListener('resize', changed);
  document.fonts.addEventListener('loadingdone', changed);
  return () => {
    theme = undefined;
    observer.disconnect();
    window.removeEventListener('resize', changed);
    document.fonts.removeEventListener('loadingdone', changed);
  };
});

/** The window's colours and font as a canvas needs them. An effect that calls this follows the theme. */
export function chartTheme(): ChartTheme {
  subscribe();
  return (theme ??= readTheme());
}
