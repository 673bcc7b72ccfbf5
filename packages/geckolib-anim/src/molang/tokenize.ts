import { invalidMolang, type SyntaxNode } from './syntax.js';

/** A word, an operator or a mark as its text, or a pair of brackets as its parsed parts. */
export type Token = string | readonly SyntaxNode[];

/** Parses the tokens of one part of a group, which stands `depth` brackets deep. */
export type ParsePart = (tokens: readonly Token[], depth: number) => SyntaxNode;

const FORBIDDEN = /[^\w \t-\r+\-*/%^&|<>=!?:.,()]/u;
const LEXEME = /&&|\|\||[<>=!]=|[-+*/%^<>=?:,()]|(?:[\w.]|!(?!=)|&(?!&)|\|(?!\|))+/g;
const WORD = /^(?!&&|\|\||!=)[\w.!&|]/;
const OPERATOR = /^(?:&&|\|\||[<>=!]=|[-+*/%^<>=])$/;

export function isOperator(token: Token | undefined): boolean {
  return typeof token === 'string' && OPERATOR.test(token);
}

/** An open bracket: the tokens before it, and the parts that it has so far. */
interface OpenGroup {
  readonly before: Token[];
  readonly parts: SyntaxNode[];
}

/** Groups are parsed as they close, so inner ones come first, as in the game. */
export function tokenize(expression: string, parsePart: ParsePart): Token[] {
  const open: OpenGroup[] = [];
  let tokens: Token[] = [];
  for (const lexeme of splitLexemes(expression)) {
    const group = open.at(-1);
    if (lexeme === '(') {
      open.push({ before: tokens, parts: [] });
      tokens = [];
    } else if (lexeme === ',' && group) {
      group.parts.push(parsePart(tokens, open.length));
      tokens = [];
    } else if (lexeme === ')') {
      if (!group) throw invalidMolang('A bracket is closed that was never opened.');
      if (tokens.length > 0) addLastPart(group, parsePart(tokens, open.length));
      open.pop();
      tokens = group.before;
      tokens.push(group.parts);
    } else {
      tokens.push(lexeme);
    }
  }
  if (open.length > 0) throw invalidMolang('A bracket is never closed.');
  return tokens;
}

function splitLexemes(expression: string): readonly string[] {
  const forbidden = FORBIDDEN.exec(expression)?.[0];
  if (forbidden !== undefined) {
    const code = forbidden.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    const character = /[!-~]/.test(forbidden) ? forbidden : `U+${code}`;
    throw invalidMolang(
      `GeckoLib's Molang does not allow the character ${character}.`,
      'Use only numbers, variables, operators and math functions: no strings, arrays or blocks.',
    );
  }
  return joinSigns(expression.replaceAll(/\s/g, '').toLowerCase().match(LEXEME) ?? []);
}

/** A minus that comes first, or straight after an operator or mark, starts the next word. */
function joinSigns(lexemes: readonly string[]): string[] {
  const joined: string[] = [];
  let expectsOperand = true;
  let followsSign = false;
  for (const lexeme of lexemes) {
    const isSign: boolean = lexeme === '-' && expectsOperand;
    const isWord = WORD.test(lexeme);
    joined.push(followsSign && isWord ? `${joined.pop()}${lexeme}` : lexeme);
    followsSign = isSign;
    expectsOperand = !isSign && !isWord && lexeme !== ')';
  }
  return joined;
}

/** A minus before the group negates its last part, unless the minus follows an operand or mark. */
function addLastPart({ before, parts }: OpenGroup, part: SyntaxNode): void {
  const isNegated = before.at(-1) === '-' && (before.length === 1 || isOperator(before.at(-2)));
  if (isNegated) before.pop();
  parts.push(isNegated ? { type: 'negate', operand: part } : part);
}
