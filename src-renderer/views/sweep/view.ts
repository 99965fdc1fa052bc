import type { ViewDefinition } from '../views.ts';
import component from './SweepView.svelte';

export default { id: 'sweep', title: 'Sweep', order: 20, component } satisfies ViewDefinition;
