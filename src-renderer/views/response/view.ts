import type { ViewDefinition } from '../views.ts';
import ResponseView from './ResponseView.svelte';

export default {
  id: 'response',
  title: 'Response',
  order: 10,
  component: ResponseView,
} satisfies ViewDefinition;
