import { trimJava } from '@modspec/core';
import { parseNumberLiteral } from './number-literal.js';
import { ExpressionParser, type Scope } from './parse-expression.js';
import type { SyntaxNode } from './syntax.js';

const RETURN = 'return ';

/** Parses a keyframe's text. */
export function parseStatements(text: string, scope: Scope): SyntaxNode {
  const { readsNumberLiterals, trimsStatements } = scope.dialect;
  const literal = readsNumberLiterals ? parseNumberLiteral(text) : undefined;
  if (literal !== undefined) return { type: 'number', value: literal };

  const pieces = (trimsStatements ? trimJava(text) : text).split(';');
  const isSingle = pieces.length === 1 || text.startsWith(RETURN);
  if (!isSingle) while (pieces.at(-1) === '') pieces.pop();

  const parser = new ExpressionParser(scope);
  const operands: SyntaxNode[] = [];
  for (const piece of trimsStatements ? pieces.map(trimJava) : pieces) {
    // Untrimmed, `a; return b` has no keyword: it reads the variable `returnb`.
    const returns = piece.startsWith(RETURN);
    operands.push(parser.parse(returns ? piece.slice(RETURN.length) : piece));
    if (returns) break;
  }
  return isSingle ? operands[0]! : { type: 'statements', operands };
}
