import type { ViewDefinition } from '../views.ts';
import component from './ModelsView.svelte';

export default { id: 'models', title: 'Models', order: 40, component } satisfies ViewDefinition;
