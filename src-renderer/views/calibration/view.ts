import type { ViewDefinition } from '../views.ts';
import component from './CalibrationView.svelte';

export default { id: 'calibration', title: 'Calibration', order: 70, component } satisfies ViewDefinition;
