import type { ViewDefinition } from '../views.ts';
import component from './MeasurementsView.svelte';

export default { id: 'measurements', title: 'Measurements', order: 60, component } satisfies ViewDefinition;
