import type { ViewDefinition } from '../views.ts';
import YieldView from './YieldView.svelte';

export default { id: 'yield', title: 'Yield', order: 90, component: YieldView } satisfies ViewDefinition;
