import { render } from 'preact';
import { App } from './app.js';
import './styles/base.css';
import './styles/controls.css';
import './styles/animation.css';
import './styles/charts.css';
import './styles/check.css';

// A file dropped beside a drop zone would otherwise replace the page, and all that was loaded.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault());

render(<App />, document.querySelector('#app') as Element);
