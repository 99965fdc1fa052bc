import { encodeCsv } from '../../src-shared/design/csv.ts';
import { api } from '../api/index.ts';
import { app } from '../state/app.svelte.ts';
import { designName } from '../state/workspace.svelte.ts';
import type { ChartController } from './controller.svelte.ts';
import { renderPicture, type Caption } from './picture.ts';
import { rowsOf } from './table.ts';

const fileName = (title: string, extension: string): string =>
  `${title} - ${designName(app.stored)}.${extension}`;

export async function savePicture(chart: ChartController, caption: Caption): Promise<void> {
  await app.notices.attempt('save the picture', async () => {
    const title = `${designName(app.stored)}: ${caption.title}`;
    const bytes = await renderPicture(chart.scene, { ...caption, title }, chart.markers.all);
    await api.saveFile(fileName(caption.title, 'png'), bytes);
  });
}

/** Every sample of every trace that is not hidden, whatever the zoom. */
export async function saveData(chart: ChartController, title: string): Promise<void> {
  await app.notices.attempt('save the data', () =>
    api.saveFile(fileName(title, 'csv'), encodeCsv(rowsOf(chart.chart().figure.columns()))),
  );
}
