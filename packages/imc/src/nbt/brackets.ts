import { limitExceeded } from '@modspec/core';
import type { Fail } from './faults.js';

export const isOpening = (char: string | undefined): boolean => char === '{' || char === '[';
export const isClosing = (char: string | undefined): boolean => char === '}' || char === ']';

/** The offset of the quote that closes the one at `opening`, or -1. */
export function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  // A backslash escapes a quote even if it is itself preceded by a backslash.
  while (text[at - 1] === '\\') at = text.indexOf('"', at + 1);
  return at;
}

/** Checks that a text is balanced, and maps the offset of each opening bracket to its partner's. */
export function pairBrackets(text: string, maxDepth: number, fail: Fail): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  const failUnbalanced: Fail = (fault, offset) => {
    // Quotes pair up wrongly from there on, so the fault shows later than its cause.
    const backslashes = text.indexOf('\\\\"');
    return backslashes < 0 ? fail(fault, offset) : fail('backslashBeforeQuote', backslashes);
  };

  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') {
      if (text[at - 1] === '\\') failUnbalanced('strayEscape', at - 1);
      const closing = closingQuote(text, at);
      at = closing < 0 ? failUnbalanced('openQuote', at) : closing;
    } else if (isOpening(char)) {
      if (open.length === 0 && partners.size > 0) fail('secondCompound', at);
      if (open.push(at) > maxDepth) throw limitExceeded('maxDepth', maxDepth);
    } else if (isClosing(char)) {
      const opening = open.pop() ?? failUnbalanced('strayBracket', at);
      if ((text[opening] === '{') !== (char === '}')) failUnbalanced('openBracket', opening);
      partners.set(opening, at);
    }
  }
  const unclosed = open.pop();
  return unclosed === undefined ? partners : failUnbalanced('openBracket', unclosed);
}
