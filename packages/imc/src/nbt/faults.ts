/** What can be wrong with a message's text: the cause, then the fix. */
export const TEXT_FAULTS = {
  noCompound: ['The text is no {…} object.', 'Write the fields in braces: {"id":"Zombie"}.'],
  secondCompound: ['A second {…} or […] follows the first.', 'Write one message a line.'],
  openQuote: ['A quote is never closed.', 'Look for a missing or surplus ".'],
  backslashBeforeQuote: [
    'A string that ends in a backslash never closes, even if the backslash is doubled.',
    'Put another character after the backslash.',
  ],
  strayEscape: ['There is a \\" outside any string.', 'Remove the backslash.'],
  openBracket: ['A bracket is never closed.', 'Close it. A message must fit on one line.'],
  strayBracket: ['This bracket closes nothing.', 'Look for a missing or surplus bracket.'],
  textAfterBracket: [
    'Text follows the closing bracket.',
    'Add the missing comma, or remove the text. There are no comments.',
  ],
  textAfterString: ['Text follows a string.', 'Add the missing comma.'],
  blankEntry: [
    'Unlike JSON, the mod takes this white space for an entry, and finds no name in it.',
    'Write {} for an empty object, and no comma after the last field.',
  ],
  decimalComma: ['The comma in this number starts a new entry.', 'Write a decimal point.'],
  noName: ['This entry has no name.', 'Write "name":value, with one comma between entries.'],
  colonInName: [
    'Unlike JSON, the mod cuts a name at its first colon, even between quotes.',
    'Use a name without a colon.',
  ],
  colonInElement: [
    'Unlike JSON, the mod cuts a list element at its first colon, even between quotes.',
    'Put an index before the element: [0:"a:b"].',
  ],
  emptyElement: [
    'The parser loops for ever on a list element of no characters.',
    'Remove the surplus comma.',
  ],
} as const;

/** Stops the conversion with a fault at an offset in the text. */
export type Fail = (fault: keyof typeof TEXT_FAULTS, offset: number) => never;
