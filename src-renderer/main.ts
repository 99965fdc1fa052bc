import '@fontsource-variable/inter';
import './theme/tokens.css';
import './theme/base.css';
import { mount } from 'svelte';
import Window from './shell/Window.svelte';

mount(Window, { target: document.body });
