import type { ViewDefinition } from '../views.ts';
import SweepView from './SweepView.svelte';

export default { id: 'sweep', title: 'Sweep', order: 20, component: SweepView } satisfies ViewDefinition;
