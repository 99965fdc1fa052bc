import type { ViewDefinition } from '../views.ts';
import component from './ResponseView.svelte';

export default { id: 'response', title: 'Response', order: 10, component } satisfies ViewDefinition;
