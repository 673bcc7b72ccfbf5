/** Why Forge gives up on a file, then the fix. */
export type Corruption = readonly [reason: string, hint: string];

export const CORRUPTIONS = {
  textAfterListStart: [
    'The < that opens a list must be the last character of its line, without even a space after it.',
    'End the line at the <, and start the entries on the next.',
  ],
  listInList: [
    'This line ends in <, but a list is still open.',
    'Close the list above with a > on a line of its own, or remove this <.',
  ],
  strayListEnd: [
    'This > closes no list.',
    'Remove it, or open the list with a line such as S:IMC <.',
  ],
  noCategory: [
    'This property is outside any category.',
    'Move it into one, such as general { … }.',
  ],
  strayCategoryEnd: ['This } closes no category.', 'Remove it.'],
  noName: [
    'A name is missing before this character.',
    'Write name {, S:name=value or S:name <, each on one line.',
  ],
  openQuote: ['A quote on this line is never closed.', 'Close it, or remove it.'],
} as const satisfies Record<string, Corruption>;

export function strayCharacter(char: string): Corruption {
  if (char === '\ufffd') {
    return ['This character is not valid UTF-8.', 'Remove it, or save the file as UTF-8.'];
  }
  const code = char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const shown = char > ' ' && char <= '~' ? char : `U+${code}`;
  const hint =
    char === '/' || char === ';'
      ? 'Start a comment with #.'
      : 'Remove it, or put the name in straight double quotes.';
  return [
    `The character ${shown} is not allowed outside comments, quotes, values and lists.`,
    hint,
  ];
}
