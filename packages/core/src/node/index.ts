export { openPath } from './open-path.js';
