import { toInt } from '@modspec/core';
import { FLOAT_RADIANS_PER_DEGREE, RADIANS_PER_DEGREE } from '../units.js';
import { Call } from './call.js';
import { INSTRUCTION_SIZE, Op } from './instructions.js';
import type { Dice } from './random.js';

export type Routine = (call: Call, dice: Dice) => number;

const { fround } = Math;
const EQUAL_WITHIN = 0.00001;
/** Minecraft looks a cosine up in a table of 65,536 sines, a quarter turn further on. */
const TABLE_SIZE = 65536;
const ENTRIES_PER_RADIAN = 10430.378350470453;
const FLOAT_ENTRIES_PER_RADIAN = fround(10430.378);
const LONG_LIMIT = 2 ** 63;

/**
 * Runs compiled Molang. Variables, constants and intermediate results are all registers in one
 * typed array, so that arithmetic allocates nothing.
 */
export class Machine {
  registers = new Float64Array(32);
  readonly routines: Routine[] = [];
  readonly dice: Dice;
  readonly #call = new Call();
  readonly #constants = new Map<number, number>();
  readonly #temporaries: number[] = [];
  /** Register 0 is never written, and stands in for an operand that is not needed. */
  #used = 1;

  constructor(dice: Dice) {
    this.dice = dice;
  }

  newRegister(value = 0): number {
    if (this.#used === this.registers.length) {
      const grown = new Float64Array(2 * this.#used);
      grown.set(this.registers);
      this.registers = grown;
    }
    this.registers[this.#used] = value;
    return this.#used++;
  }

  constant(value: number): number {
    // A Map takes -0 for 0.
    if (Object.is(value, -0)) return this.newRegister(value);
    const register = this.#constants.get(value) ?? this.newRegister(value);
    this.#constants.set(value, register);
    return register;
  }

  /** All expressions share their temporaries, as only one runs at a time. */
  temporary(slot: number): number {
    while (this.#temporaries.length <= slot) this.#temporaries.push(this.newRegister());
    return this.#temporaries[slot]!;
  }

  run(code: readonly number[], start: number): void {
    const { registers } = this;
    const call = this.#call;
    for (let at = start; at < code.length; at += INSTRUCTION_SIZE) {
      const target = code[at + 1]!;
      const a = registers[code[at + 2]!]!;
      const b = registers[code[at + 3]!]!;
      // The cases are tried in turn, so the commonest come first.
      // prettier-ignore
      switch (code[at] as Op) {
        case Op.Add: registers[target] = a + b; break;
        case Op.Subtract: registers[target] = a - b; break;
        case Op.Multiply: registers[target] = a * b; break;
        case Op.Sine: registers[target] = Math.sin(a * FLOAT_RADIANS_PER_DEGREE); break;
        case Op.FloatTableCosine: registers[target] = floatTableCosine(a); break;
        case Op.DoubleTableCosine: registers[target] = doubleTableCosine(a); break;
        // Dividing by zero gives the left side.
        case Op.Divide: registers[target] = b === 0 ? a : a / b; break;
        case Op.Remainder: registers[target] = b === 0 ? a : a % b; break;
        case Op.Power: registers[target] = a ** b; break;
        case Op.And: registers[target] = a !== 0 && b !== 0 ? 1 : 0; break;
        case Op.Or: registers[target] = a !== 0 || b !== 0 ? 1 : 0; break;
        case Op.Less: registers[target] = a < b ? 1 : 0; break;
        case Op.LessOrEqual: registers[target] = a <= b ? 1 : 0; break;
        case Op.Equal: registers[target] = Math.abs(a - b) < EQUAL_WITHIN ? 1 : 0; break;
        case Op.NotEqual: registers[target] = Math.abs(a - b) >= EQUAL_WITHIN ? 1 : 0; break;
        case Op.Negate: registers[target] = -a; break;
        case Op.Not: registers[target] = a === 0 ? 1 : 0; break;
        case Op.Copy: registers[target] = a; break;
        case Op.Abs: registers[target] = Math.abs(a); break;
        case Op.Min: registers[target] = Math.min(a, b); break;
        case Op.Max: registers[target] = Math.max(a, b); break;
        case Op.ExactSine: registers[target] = Math.sin(a * RADIANS_PER_DEGREE); break;
        case Op.ExactCosine: registers[target] = Math.cos(a * RADIANS_PER_DEGREE); break;
        case Op.FirstArguments: call.a = a; call.b = b; break;
        case Op.LastArguments: call.c = a; call.d = b; break;
        case Op.Call: call.count = b; registers[target] = this.routines[a]!(call, this.dice); break;
        case Op.JumpIfZero: if (a === 0) at = target - INSTRUCTION_SIZE; break;
      }
    }
  }
}

function floatTableCosine(degrees: number): number {
  const radians = fround(fround(degrees) * FLOAT_RADIANS_PER_DEGREE);
  const entry = toInt(fround(fround(radians * FLOAT_ENTRIES_PER_RADIAN) + TABLE_SIZE / 4));
  return fround(Math.sin(((entry & (TABLE_SIZE - 1)) * Math.PI * 2) / TABLE_SIZE));
}

function doubleTableCosine(degrees: number): number {
  const radians = fround(fround(degrees) * FLOAT_RADIANS_PER_DEGREE);
  const entry = radians * ENTRIES_PER_RADIAN + TABLE_SIZE / 4;
  // The cast to a long saturates: all of its low bits are set at the top, and none at the bottom.
  const lowBits = entry >= LONG_LIMIT ? -1 : Math.max(entry, -LONG_LIMIT);
  return fround(Math.sin((lowBits & (TABLE_SIZE - 1)) / ENTRIES_PER_RADIAN));
}
