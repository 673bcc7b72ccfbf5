/** A config file whose IMC list holds these lines, the first of them on line 3. */
export const configWith = (...lines: string[]) =>
  ['general {', '    S:IMC <', ...lines, '     >', '}', ''].join('\n');
