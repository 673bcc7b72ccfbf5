import { limitExceeded, trimJava } from '@modspec/core';
import { parseNumberLiteral } from './number-literal.js';
import { ExpressionParser, type Scope } from './parse-expression.js';
import { childrenOf, type SyntaxNode } from './syntax.js';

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
  for (const operand of operands) checkNesting(operand, scope.maxDepth);
  return isSingle ? operands[0]! : { type: 'statements', operands };
}

/** The parser bounds how deep brackets go. This bounds operators and calls, across all brackets. */
function checkNesting(root: SyntaxNode, maxDepth: number): void {
  const waiting: [SyntaxNode, number][] = [[root, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, depth] = next;
    if (depth > maxDepth) throw limitExceeded('maxDepth', maxDepth);
    const childDepth = node.type === 'group' ? depth : depth + 1;
    for (const child of childrenOf(node)) waiting.push([child, childDepth]);
  }
}
