import type { ViewDefinition } from '../views.ts';
import SynthesisView from './SynthesisView.svelte';

export default {
  id: 'synthesis',
  title: 'Synthesis',
  order: 80,
  component: SynthesisView,
} satisfies ViewDefinition;
