import { ModspecError } from '@modspec/core';

export const COMPARISONS = ['&&', '||', '<', '<=', '>', '>=', '==', '!='] as const;

/** Loosest first. Unlike in Bedrock, comparisons bind tightest, and all on one level. */
export const PRECEDENCE = [['+', '-'], ['*', '/', '%'], ['^'], COMPARISONS] as const;

export type Operator = (typeof PRECEDENCE)[number][number];

export type SyntaxNode =
  | { readonly type: 'number'; readonly value: number }
  /** The zero-length expression, which is 0 but does not count as a constant. */
  | { readonly type: 'empty' }
  /** An unknown function behind a sign, which fails only when evaluated. */
  | { readonly type: 'hole'; readonly name: string }
  | { readonly type: 'variable'; readonly name: string }
  | { readonly type: 'group' | 'negate' | 'not'; readonly operand: SyntaxNode }
  | { readonly type: 'call'; readonly name: string; readonly operands: readonly SyntaxNode[] }
  | {
      /** Operands of one precedence level, evaluated from the left. */
      readonly type: 'chain';
      readonly operands: readonly SyntaxNode[];
      readonly operators: readonly Operator[];
    }
  | {
      readonly type: 'ternary';
      readonly operands: readonly [condition: SyntaxNode, ifTrue: SyntaxNode, ifFalse: SyntaxNode];
      /** The middle of `a ? b : c ? d : e` was thrown away. */
      readonly losesBranches: boolean;
    }
  | { readonly type: 'assignment'; readonly name: string; readonly operand: SyntaxNode }
  | { readonly type: 'statements'; readonly operands: readonly SyntaxNode[] };

export type NodeOf<Type extends SyntaxNode['type']> = Extract<SyntaxNode, { type: Type }>;

export function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  if ('operands' in node) return node.operands;
  return 'operand' in node ? [node.operand] : [];
}

export function invalidMolang(reason: string, hint?: string): ModspecError {
  return new ModspecError('molang-invalid', reason, { hint });
}
