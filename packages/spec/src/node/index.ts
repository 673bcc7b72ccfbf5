export { findSpecFiles, readSpecFile, type ReadSpecOptions } from './read.js';
export { rewriteSpecFile } from './rewrite.js';
