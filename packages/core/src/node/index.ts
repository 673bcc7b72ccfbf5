export { openPath } from './open-path.js';
export { readFileBytes } from './read-file.js';
