import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import 'katex/dist/katex.min.css';
import './theme.css';
import './base.css';
import { mount } from 'svelte';
import type { Desktop } from '../electron/bridge.ts';
import App from './App.svelte';
import { Workbench } from './state/workbench.ts';

const workbench = new Workbench((window as { desktop?: Desktop }).desktop);
mount(App, { target: document.body, props: { workbench } });
void workbench.start();
