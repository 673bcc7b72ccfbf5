import { didYouMean, limitExceeded } from '@modspec/core';
import type { Dialect } from './dialect.js';
import { FUNCTIONS, findFunction } from './functions.js';
import { invalidMolang, PRECEDENCE, type Operator, type SyntaxNode } from './syntax.js';
import { isOperator, tokenize, type Token } from './tokenize.js';

/** What parsing needs of the variable table. */
export interface Scope {
  readonly dialect: Dialect;
  readonly maxDepth: number;
  hasVariable(name: string): boolean;
  /** Creates the variable if it is new, and gives its full name. */
  declareVariable(name: string): string;
}

/** `.5`, `5.` and `1e3` are not among these: inside an expression they name variables. */
const NUMBER_WORD = /^-?\d+(?:\.\d+)?$/;

/** Gives tokens their meaning. */
export class ExpressionParser {
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  parse(expression: string): SyntaxNode {
    if (expression === '') return { type: 'empty' };
    const tokens = tokenize(expression, (part, depth) => this.#parseTokens(part, depth));
    return this.#parseTokens(tokens, 0);
  }

  #parseTokens(tokens: readonly Token[], depth: number): SyntaxNode {
    this.#checkDepth(depth);
    if (tokens.length === 1 || (tokens.length === 2 && typeof tokens[1] !== 'string')) {
      return this.#parseOperand(tokens, depth);
    }
    if (tokens.includes('?') || tokens.includes(':')) return this.#parseTernary(tokens, depth + 1);
    if (tokens.includes('=')) return this.#parseAssignment(tokens, depth + 1);
    return this.#parseLevel(tokens, 0, depth);
  }

  #parseTernary(tokens: readonly Token[], depth: number): SyntaxNode {
    let open = 0;
    let matchingColon = -1;
    for (const [index, token] of tokens.entries()) {
      if (token === '?') open++;
      if (token === ':' && --open === 0 && matchingColon < 0) matchingColon = index;
    }
    if (open !== 0 || matchingColon < 0) {
      throw invalidMolang('Each ? needs its own :.', 'Write a ? b : 0. There is no ?? operator.');
    }
    const [question, lastColon] = [tokens.indexOf('?'), tokens.lastIndexOf(':')];
    const operands = [
      this.#parseTokens(tokens.slice(0, question), depth),
      this.#parseTokens(tokens.slice(question + 1, matchingColon), depth),
      this.#parseTokens(tokens.slice(lastColon + 1), depth),
    ] as const;
    return { type: 'ternary', operands, losesBranches: lastColon !== matchingColon };
  }

  #parseAssignment(tokens: readonly Token[], depth: number): SyntaxNode {
    const equals = tokens.indexOf('=');
    const target = equals === 1 ? this.#parseOperand(tokens.slice(0, 1), depth) : undefined;
    if (target?.type !== 'variable') throw invalidMolang('Only a variable can stand before =.');
    const operand = this.#parseTokens(tokens.slice(equals + 1), depth);
    return { type: 'assignment', name: target.name, operand };
  }

  #parseLevel(tokens: readonly Token[], level: number, depth: number): SyntaxNode {
    const candidates: readonly Token[] | undefined = PRECEDENCE[level];
    if (!candidates) return this.#parseOperand(tokens, depth);
    const operands: SyntaxNode[] = [];
    const operators: Operator[] = [];
    let start = 0;
    for (const [index, token] of tokens.entries()) {
      if (!candidates.includes(token)) continue;
      if (index === start || index === tokens.length - 1) throw missingOperand(token as Operator);
      operands.push(this.#parseLevel(tokens.slice(start, index), level + 1, depth));
      operators.push(token as Operator);
      start = index + 1;
    }
    const last = this.#parseLevel(tokens.slice(start), level + 1, depth);
    const [first] = operands;
    if (first?.type === 'hole') throw unknownFunction(first.name);
    return first ? { type: 'chain', operands: [...operands, last], operators } : last;
  }

  #parseOperand(tokens: readonly Token[], depth: number): SyntaxNode {
    const [first, second] = tokens;
    if (first === undefined) throw invalidMolang('A value is missing.');
    if (second === undefined) {
      if (typeof first === 'string') return this.#parseWord(first, depth);
      return { type: 'group', operand: firstPart(first) };
    }
    if (tokens.length === 2 && typeof first === 'string' && typeof second !== 'string') {
      return this.#parseCall(first, second, depth);
    }
    if (!tokens.includes(',')) throw invalidMolang('An operator is missing between two values.');
    throw invalidMolang('A comma stands outside a call.', 'Write decimals with a point: 1.5.');
  }

  #parseWord(word: string, depth: number): SyntaxNode {
    this.#checkDepth(depth);
    if (isOperator(word) || word === '?' || word === ':') throw missingOperand(word);
    if (word.startsWith('!')) {
      return { type: 'not', operand: this.#parseWord(word.slice(1), depth + 1) };
    }
    if (NUMBER_WORD.test(word)) return { type: 'number', value: Number(word) };
    const scope = this.#scope;
    if (findFunction(word, scope.dialect) && !scope.hasVariable(word)) {
      return this.#parseCall(word, [], depth);
    }
    if (!word.startsWith('-')) return { type: 'variable', name: scope.declareVariable(word) };
    // Whatever follows the sign is a variable, even `math.pi`.
    const name = scope.declareVariable(word.slice(1));
    return { type: 'negate', operand: { type: 'variable', name } };
  }

  #parseCall(word: string, parts: readonly SyntaxNode[], depth: number): SyntaxNode {
    const { dialect } = this.#scope;
    const name = word.replace(/^[-!]+/, '');
    const signs = word.slice(0, word.length - name.length).split('');
    this.#checkDepth(depth + signs.length);
    const definition = findFunction(name, dialect);
    if (name !== '' && !definition) {
      if (signs.length > 0 && dialect.loadsHoles) return { type: 'hole', name };
      throw unknownFunction(name);
    }
    if (definition && parts.length < definition.required) {
      throw invalidMolang(`${name} has ${parts.length} of its ${definition.required} arguments.`);
    }
    return signs.reduceRight<SyntaxNode>(
      (operand, sign) => ({ type: sign === '-' ? 'negate' : 'not', operand }),
      definition ? { type: 'call', name, operands: parts } : firstPart(parts),
    );
  }

  #checkDepth(depth: number): void {
    if (depth > this.#scope.maxDepth) throw limitExceeded('maxDepth', this.#scope.maxDepth);
  }
}

function firstPart([first]: readonly SyntaxNode[]): SyntaxNode {
  if (first) return first;
  throw invalidMolang('A pair of brackets is empty.');
}

function missingOperand(operator: string): Error {
  return invalidMolang(
    `A value is missing beside ${operator}.`,
    `Add it, or remove the ${operator}.`,
  );
}

export function unknownFunction(name: string): Error {
  if (/^[\d.]+$/.test(name) || isOperator(name)) {
    const reason = `An operator or value is missing between ${name} and the bracket.`;
    return invalidMolang(reason, isOperator(name) ? undefined : `To multiply, write ${name}*(…).`);
  }
  return invalidMolang(`GeckoLib has no function ${name}.`, didYouMean(name, FUNCTIONS.keys()));
}
