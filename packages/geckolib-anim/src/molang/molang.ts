import { getLimit, JavaRandom, ModspecError, type LimitOptions } from '@modspec/core';
import { getVersion, type GeckolibVersion, type VersionOptions } from '../version.js';
import { compile, type Target } from './compile.js';
import { DIALECTS } from './dialect.js';
import { MolangExpression } from './expression.js';
import { FUNCTIONS } from './functions.js';
import { Machine } from './machine.js';
import type { Scope } from './parse-expression.js';
import { parseStatements } from './parse-statements.js';
import { Dice } from './random.js';

export interface MolangOptions extends VersionOptions, LimitOptions {
  /** For the random functions when they have no seed. The default starts from the seed 0. */
  readonly random?: JavaRandom;
  /** Queries and variables to start with, such as `{ 'query.health': 20 }`. */
  readonly variables?: Readonly<Record<string, number>>;
}

/**
 * GeckoLib's Molang, with its table of variables. The game has one table for all files and all
 * entities; a query is a variable that something sets before each frame.
 */
export class Molang {
  readonly version: GeckolibVersion;
  /** @internal */
  readonly machine: Machine;
  /** @internal The names that the caller has set. */
  readonly supplied = new Set<string>();
  readonly #scope: Scope & Target;
  readonly #variables = new Map<string, number>();
  #compiled = new Map<string, MolangExpression>();

  constructor(options: MolangOptions = {}) {
    const { random = new JavaRandom(0), variables = {} } = options;
    this.version = getVersion(options);
    this.machine = new Machine(new Dice(random, getLimit('maxSteps', options)));
    this.#scope = {
      machine: this.machine,
      dialect: DIALECTS[this.version],
      maxDepth: getLimit('maxDepth', options),
      hasVariable: (name) => this.#variables.has(name),
      declareVariable: (name) => this.#declare(name),
      registerOf: (name) => this.registerOf(name),
    };
    for (const [name, value] of Object.entries(variables)) this.set(name, value);
  }

  /** A name that nothing has set reads 0, as in the game. */
  get(name: string): number {
    return this.machine.registers[this.#variables.get(this.#fullName(name)) ?? 0]!;
  }

  set(name: string, value: number): void {
    const fullName = this.#variables.has(name) ? name : this.#declare(name);
    const register = this.registerOf(fullName);
    this.supplied.add(fullName);
    this.machine.registers[register] = value;
  }

  /** @throws ModspecError `molang-invalid`, or `limit-exceeded`. */
  compile(text: string): MolangExpression {
    const known = this.#compiled.get(text);
    if (known) return known;
    // Parsing may replace the cache, and then this very text must not enter the new one.
    const cache = this.#compiled;
    const expression = this.#compileAnew(text);
    cache.set(text, expression);
    return expression;
  }

  evaluate(text: string): number {
    return this.compile(text).evaluate();
  }

  /** @internal */
  registerOf(name: string): number {
    return this.#variables.get(name) ?? this.#variables.get(this.#declare(name))!;
  }

  #compileAnew(text: string): MolangExpression {
    try {
      const syntax = parseStatements(text, this.#scope);
      return new MolangExpression(text, syntax, compile(syntax, this.#scope), this.machine);
    } catch (error) {
      // The stack can run out once maxDepth has been raised.
      if (!(error instanceof RangeError)) throw error;
      const reason = 'This is nested too deep to compile, whatever the limit.';
      throw new ModspecError('limit-exceeded', reason, { hint: 'Simplify the expression.' });
    }
  }

  #declare(written: string): string {
    const name = this.#fullName(written);
    if (this.#variables.has(name)) return name;
    this.#variables.set(name, this.machine.newRegister());
    // After `-math.pi` a variable hides the function, so a known text may mean something else.
    if (FUNCTIONS.has(name) && !this.#scope.dialect.parsesTextOnce) this.#compiled = new Map();
    return name;
  }

  #fullName(written: string): string {
    const name = written.toLowerCase();
    return this.#scope.dialect.hasQueryAlias ? name.replace(/^q\./, 'query.') : name;
  }
}
