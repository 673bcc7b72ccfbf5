import { defineDiagnostics } from './diagnostic.js';

export const CORE_DIAGNOSTICS = defineDiagnostics({
  'core/bad-archive': {
    severity: 'error',
    summary: 'A zip or jar is damaged.',
    explanation:
      'The archive is cut off, locked with a password, or packed in a way that Java cannot read. The game cannot load from it either.',
    fix: 'Download it again, or zip it with the ordinary Deflate method.',
  },
  'core/limit-exceeded': {
    severity: 'error',
    summary: 'A file is past one of the limits and was not examined.',
    explanation:
      'modspec bounds file size, nesting, archive entries and steps, because mod files come from strangers. This says nothing about what the game would do.',
    fix: 'If you trust the file, raise the limit with the option that the message names.',
  },
  'core/unreadable-file': {
    severity: 'error',
    summary: 'A file could not be read.',
    explanation: 'The operating system refused to open it, so it was not examined.',
    fix: 'Check that the file exists and that you may read it.',
  },
});
