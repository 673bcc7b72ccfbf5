import { suggestName } from '@modspec/core';
import { findEasingName } from '../easing/easings.js';
import type { ExpressionUse } from '../files/animation-reader.js';
import type { GameFile } from '../files/game-file.js';
import { FILE_RULES } from '../files/rules.js';
import type { MolangExpression } from '../molang/expression.js';
import type { Molang } from '../molang/molang.js';
import { parseNumberLiteral } from '../molang/number-literal.js';
import { BUILT_IN_QUERIES } from '../molang/queries.js';
import { childrenOf, COMPARISONS, type NodeOf, type SyntaxNode } from '../molang/syntax.js';
import type { GeckolibCode } from './catalog.js';

interface Slip {
  readonly code: GeckolibCode;
  /** Follows the quoted expression. */
  readonly effect: string;
  readonly hint?: string | undefined;
  /** Slips of one code fold into one diagnostic, unless this differs. */
  readonly cause?: string;
}

const INVERSE_FUNCTIONS = ['math.asin', 'math.acos', 'math.atan'];

/** Finds expressions that load, but do not mean what they would in Bedrock. */
export function lintMolang(file: GameFile, molang: Molang, uses: readonly ExpressionUse[]): void {
  const { isMolangKnown, hasConstantCacheRace } = FILE_RULES[file.version];
  const expressions = [...new Set(uses.map(({ expression }) => expression))];
  const nodes = new Map(expressions.map((each) => [each, flatten(each.syntax)]));
  const known = new Set([...BUILT_IN_QUERIES[file.version], ...molang.supplied]);
  for (const node of [...nodes.values()].flat())
    if (node.type === 'assignment') known.add(node.name);

  const slipsOf = (expression: MolangExpression): Slip[] =>
    nodes
      .get(expression)!
      .flatMap((node) => findSlip(node, known, file) ?? [])
      .filter(({ code }) => isMolangKnown || code === 'unknown-variable');
  const slips = new Map(expressions.map((each) => [each, slipsOf(each)]));

  for (const { expression, location, offset } of uses) {
    const { text, constant, syntax } = expression;
    const report = ({ code, effect, hint, cause }: Slip): void =>
      file.reportIn(location, code, { offset }, { message: `"${text}" ${effect}`, hint, cause });
    slips.get(expression)!.forEach(report);
    if (
      hasConstantCacheRace &&
      location.channel === 'rotation' &&
      constant &&
      syntax.type !== 'number'
    ) {
      const effect = 'is taken as radians after some reloads, and as degrees after others.';
      report({ code: 'constant-rotation', effect, hint: `Write ${Number(constant.toFixed(5))}.` });
    }
  }
}

function flatten(node: SyntaxNode, all: SyntaxNode[] = []): SyntaxNode[] {
  all.push(node);
  for (const child of childrenOf(node)) flatten(child, all);
  return all;
}

function findSlip(node: SyntaxNode, known: ReadonlySet<string>, file: GameFile): Slip | undefined {
  const crash = 'loads, but crashes the game when it is played';
  switch (node.type) {
    case 'variable':
      return known.has(node.name) ? undefined : explainVariable(node.name, file);
    case 'hole':
      return {
        code: 'render-crash',
        effect: `${crash}: ${node.name} is no function.`,
        hint: 'Correct the name, or put * before the bracket.',
      };
    case 'statements':
      return node.operands.length > 0
        ? undefined
        : { code: 'render-crash', effect: `${crash}.`, hint: 'Write 0.' };
    case 'ternary':
      if (!node.losesBranches) return undefined;
      return {
        code: 'chained-ternary',
        effect: 'loses all but its first and last branch.',
        hint: 'Bracket the inner ternary: a ? b : (c ? d : e).',
      };
    case 'call':
      if (!INVERSE_FUNCTIONS.includes(node.name)) return undefined;
      return {
        code: 'inverse-trigonometry',
        effect: `gets radians of a scaled input from ${node.name}, not degrees.`,
        hint: 'Use math.atan2.',
      };
    case 'chain':
      if (!bindsUnlikeBedrock(node)) return undefined;
      return {
        code: 'unbracketed-comparison',
        effect: 'does its comparisons first, and from the left.',
        hint: 'Bracket both sides of each comparison, && and ||.',
      };
    default:
      return undefined;
  }
}

function bindsUnlikeBedrock({ operands, operators }: NodeOf<'chain'>): boolean {
  const isComparison = (node: SyntaxNode): boolean =>
    node.type === 'chain' && COMPARISONS.some((each) => each === node.operators[0]);
  // Bedrock has || loosest, then &&, then equality, then the rest.
  const ranks = operators.map((each) =>
    ['==', '!='].includes(each) ? 2 : each === '&&' ? 1 : each === '||' ? 0 : 3,
  );
  return operands.some(isComparison) || ranks.some((rank, at) => rank > (ranks[at - 1] ?? rank));
}

function explainVariable(name: string, { version }: GameFile): Slip {
  if (name === 'math.pi') {
    return {
      code: 'negated-pi',
      effect: 'reads 0 for math.pi, which after a minus is a variable.',
      hint: 'Write math.pi() with its brackets.',
    };
  }
  if (/^\.?\d/.test(name)) {
    const value = parseNumberLiteral(name);
    const hint =
      value === undefined
        ? 'Add the operator that is missing, or remove the stray characters.'
        : `Write ${value}.`;
    return { code: 'misread-number', effect: `reads ${name} as a variable, which is 0.`, hint };
  }
  if (name.startsWith('return')) {
    return {
      code: 'hidden-return',
      effect: `reads a variable ${name}, which is 0.`,
      hint: 'Write "return " in lower case, with no space before it.',
    };
  }
  const queries = BUILT_IN_QUERIES[version];
  const spelledOut = name.includes('.') ? name.replace(/^q\./, 'query.') : `query.${name}`;
  const query = queries.has(spelledOut) ? spelledOut : suggestName(spelledOut, queries);
  const hint = findEasingName(name)
    ? 'An easing belongs in "easing", not in the vector.'
    : query && `Did you mean "${query}"?`;
  const effect = `reads 0 for ${name}, unless the mod sets it.`;
  return { code: 'unknown-variable', effect, hint, cause: name };
}
