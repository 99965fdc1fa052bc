import type { ViewDefinition } from '../views.ts';
import ExportView from './ExportView.svelte';

export default { id: 'export', title: 'Export', order: 100, component: ExportView } satisfies ViewDefinition;
