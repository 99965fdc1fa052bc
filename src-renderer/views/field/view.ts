import type { ViewDefinition } from '../views.ts';
import component from './FieldView.svelte';

export default { id: 'field', title: 'Field', order: 30, component } satisfies ViewDefinition;
