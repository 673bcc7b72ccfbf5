import { ModspecError } from '@modspec/core';
import type { Dialect } from './dialect.js';
import { FUNCTIONS } from './functions.js';
import { Op } from './instructions.js';
import type { Machine, Routine } from './machine.js';
import { unknownFunction } from './parse-expression.js';
import {
  childrenOf,
  invalidMolang,
  type NodeOf,
  type Operator,
  type SyntaxNode,
} from './syntax.js';

export interface Target {
  readonly machine: Machine;
  readonly dialect: Dialect;
  registerOf(variable: string): number;
}

export interface Program {
  /** Empty for a constant, or a lone variable. */
  readonly code: readonly number[];
  /** The register that holds the value after a run. */
  readonly result: number;
  readonly isConstant: boolean;
}

const ZERO = 0;

const OPERATORS: Readonly<Record<Operator, Op>> = {
  '+': Op.Add,
  '-': Op.Subtract,
  '*': Op.Multiply,
  '/': Op.Divide,
  '%': Op.Remainder,
  '^': Op.Power,
  '&&': Op.And,
  '||': Op.Or,
  '<': Op.Less,
  '<=': Op.LessOrEqual,
  // These two swap their operands.
  '>': Op.Less,
  '>=': Op.LessOrEqual,
  '==': Op.Equal,
  '!=': Op.NotEqual,
};

const COMMON = { 'math.abs': Op.Abs, 'math.min': Op.Min, 'math.max': Op.Max, 'math.pow': Op.Power };

const FUNCTION_OPS: Readonly<Record<Dialect['trigonometry'], Readonly<Record<string, Op>>>> = {
  exact: { ...COMMON, 'math.sin': Op.ExactSine, 'math.cos': Op.ExactCosine },
  'float-table': { ...COMMON, 'math.sin': Op.Sine, 'math.cos': Op.FloatTableCosine },
  'double-table': { ...COMMON, 'math.sin': Op.Sine, 'math.cos': Op.DoubleTableCosine },
};

export function compile(root: SyntaxNode, target: Target): Program {
  return new Compiler(target, assigns(root)).compileRoot(root);
}

function assigns(node: SyntaxNode): boolean {
  return node.type === 'assignment' || childrenOf(node).some(assigns);
}

/** Each method gives the register of its result, and may use the temporaries from `slot` up. */
class Compiler {
  readonly #target: Target;
  readonly #machine: Machine;
  /** An assignment further right must not change a value that was read already. */
  readonly #copiesVariables: boolean;
  readonly #code: number[] = [];
  /** How many things were met whose value is not known now. */
  #unknowns = 0;

  constructor(target: Target, copiesVariables: boolean) {
    this.#target = target;
    this.#machine = target.machine;
    this.#copiesVariables = copiesVariables;
  }

  compileRoot(root: SyntaxNode): Program {
    const result = this.#compile(root, 0);
    return { code: this.#code.slice(), result, isConstant: this.#unknowns === 0 };
  }

  /** Folds constants: code that met no unknown is run at once, and replaced by its result. */
  #compile(node: SyntaxNode, slot: number): number {
    const [start, unknowns] = [this.#code.length, this.#unknowns];
    const result = this.#translate(node, slot);
    if (this.#unknowns > unknowns || this.#code.length === start) return result;
    try {
      this.#machine.run(this.#code, start);
    } catch (error) {
      if (!(error instanceof ModspecError)) throw error;
      // It fails in the game too, but only if it is reached.
      this.#unknowns++;
      return result;
    }
    this.#code.length = start;
    return this.#machine.constant(this.#machine.registers[result]!);
  }

  #translate(node: SyntaxNode, slot: number): number {
    switch (node.type) {
      case 'number':
        return this.#machine.constant(node.value);
      case 'empty':
        this.#unknowns++;
        return ZERO;
      case 'hole':
        return this.#fail(() => unknownFunction(node.name), slot);
      case 'variable': {
        this.#unknowns++;
        const register = this.#target.registerOf(node.name);
        return this.#copiesVariables ? this.#emitTo(slot, Op.Copy, register) : register;
      }
      case 'group':
        return this.#compile(node.operand, slot);
      case 'negate':
        return this.#emitTo(slot, Op.Negate, this.#compile(node.operand, slot));
      case 'not':
        return this.#emitTo(slot, Op.Not, this.#compile(node.operand, slot));
      case 'call':
        return this.#call(node, slot);
      case 'chain':
        return this.#chain(node, slot);
      case 'ternary':
        return this.#ternary(node, slot);
      case 'assignment': {
        this.#unknowns++;
        const value = this.#compile(node.operand, slot);
        this.#code.push(Op.Copy, this.#target.registerOf(node.name), value, ZERO);
        return this.#target.dialect.assignmentHasValue ? value : ZERO;
      }
      case 'statements':
        return (
          node.operands.map((statement) => this.#compile(statement, slot)).at(-1) ??
          this.#fail(() => invalidMolang('There is no statement before the ;.'), slot)
        );
    }
  }

  #chain({ operands, operators }: NodeOf<'chain'>, slot: number): number {
    let left = this.#compile(operands[0]!, slot);
    for (const [index, operator] of operators.entries()) {
      const right = this.#compile(operands[index + 1]!, slot + 1);
      const [a, b] = operator.startsWith('>') ? [right, left] : [left, right];
      left = this.#emitTo(slot, OPERATORS[operator], a, b);
    }
    return left;
  }

  #ternary({ operands: [condition, ifTrue, ifFalse] }: NodeOf<'ternary'>, slot: number): number {
    const landAtFalse = this.#jumpIfZero(this.#compile(condition, slot));
    const result = this.#emitTo(slot, Op.Copy, this.#compile(ifTrue, slot));
    const landAtEnd = this.#jumpIfZero(ZERO);
    landAtFalse();
    this.#emitTo(slot, Op.Copy, this.#compile(ifFalse, slot));
    landAtEnd();
    return result;
  }

  /** Gives a function to call at the place where the jump shall land. */
  #jumpIfZero(register: number): () => void {
    const at = this.#code.length;
    this.#code.push(Op.JumpIfZero, at, register, ZERO);
    return () => void (this.#code[at + 1] = this.#code.length);
  }

  #call({ name, operands }: NodeOf<'call'>, slot: number): number {
    const { required, seedIndex, apply } = FUNCTIONS.get(name)!;
    const used = operands.slice(0, seedIndex === undefined ? required : seedIndex + 1);
    const [a = ZERO, b = ZERO, c = ZERO, d = ZERO] = used.map((operand, index) =>
      this.#compile(operand, slot + index),
    );
    // Further arguments are never evaluated, but a variable in one still counts as unknown.
    const end = this.#code.length;
    for (const extra of operands.slice(used.length)) this.#compile(extra, slot + used.length);
    this.#code.length = end;
    if (!apply) {
      return this.#emitTo(slot, FUNCTION_OPS[this.#target.dialect.trigonometry][name]!, a, b);
    }
    if (seedIndex !== undefined && used.length <= seedIndex) this.#unknowns++;
    this.#code.push(Op.FirstArguments, ZERO, a, b);
    if (used.length > 2) this.#code.push(Op.LastArguments, ZERO, c, d);
    return this.#emitCall(apply, used.length, slot);
  }

  #fail(createError: () => Error, slot: number): number {
    this.#unknowns++;
    const fail = (): never => {
      throw createError();
    };
    return this.#emitCall(fail, 0, slot);
  }

  #emitCall(routine: Routine, argumentCount: number, slot: number): number {
    const machine = this.#machine;
    const index = machine.constant(machine.routines.push(routine) - 1);
    return this.#emitTo(slot, Op.Call, index, machine.constant(argumentCount));
  }

  #emitTo(slot: number, op: Op, a: number, b = ZERO): number {
    const result = this.#machine.temporary(slot);
    this.#code.push(op, result, a, b);
    return result;
  }
}
