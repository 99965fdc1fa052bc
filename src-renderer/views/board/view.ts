import type { ViewDefinition } from '../views.ts';
import BoardView from './BoardView.svelte';

export default { id: 'board', title: 'Board', order: 50, component: BoardView } satisfies ViewDefinition;
