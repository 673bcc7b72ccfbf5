import type { Program } from './compile.js';
import type { Machine } from './machine.js';
import type { SyntaxNode } from './syntax.js';

/** A compiled expression. It reads and writes the variables of the `Molang` that compiled it. */
export class MolangExpression {
  readonly text: string;
  /** Its value, if it has no variables, assignments or unseeded randomness. */
  readonly constant: number | undefined;
  /** @internal */
  readonly syntax: SyntaxNode;
  readonly #machine: Machine;
  readonly #code: readonly number[];
  readonly #result: number;

  /** @internal */
  constructor(text: string, syntax: SyntaxNode, program: Program, machine: Machine) {
    this.text = text;
    this.syntax = syntax;
    this.constant = program.isConstant ? machine.registers[program.result] : undefined;
    this.#machine = machine;
    this.#code = program.code;
    this.#result = program.result;
  }

  /** @throws ModspecError `molang-invalid` where the game would throw while rendering. */
  evaluate(): number {
    this.#run();
    return this.#machine.registers[this.#result]!;
  }

  /** @internal Unlike a returned double, this allocates nothing. */
  evaluateInto(out: Float64Array, at: number): void {
    this.#run();
    out[at] = this.#machine.registers[this.#result]!;
  }

  #run(): void {
    this.#machine.dice.rolled = 0;
    this.#machine.run(this.#code, 0);
  }
}
