import { screen, type BrowserWindow, type Rectangle } from 'electron';
import { z } from '../../src-shared/design/zod.ts';
import type { Library } from '../store/library.ts';

const SETTING = 'desktop.placement';
const FIRST_SIZE = { width: 1440, height: 900 };

const placementSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  maximized: z.boolean(),
});

/** Where the window was last, kept within a screen that is still there. */
export function lastPlacement(library: Library): { bounds: Partial<Rectangle>; maximized: boolean } {
  const saved = placementSchema.safeParse(library.getSettings()[SETTING]).data;
  const area = (saved ? screen.getDisplayMatching(saved.bounds) : screen.getPrimaryDisplay()).workArea;
  const wanted = saved?.bounds ?? FIRST_SIZE;
  const width = Math.min(wanted.width, area.width);
  const height = Math.min(wanted.height, area.height);
  if (!saved) return { bounds: { width, height }, maximized: false };
  const x = Math.max(area.x, Math.min(saved.bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(saved.bounds.y, area.y + area.height - height));
  return { bounds: { x, y, width, height }, maximized: saved.maximized };
}

export function savePlacement(library: Library, window: BrowserWindow): void {
  try {
    library.setSetting(SETTING, { bounds: window.getNormalBounds(), maximized: window.isMaximized() });
  } catch {
    // A full disk must not keep the window from closing.
  }
}
