/** An instruction is four numbers: what to do, the register to write, and two operands. */
export const INSTRUCTION_SIZE = 4;

export enum Op {
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Power,
  And,
  Or,
  Less,
  LessOrEqual,
  Equal,
  NotEqual,
  Negate,
  Not,
  Copy,
  Abs,
  Min,
  Max,
  Sine,
  FloatTableCosine,
  DoubleTableCosine,
  ExactSine,
  ExactCosine,
  /** Passes the operands as the first two arguments of the next `Call`. */
  FirstArguments,
  LastArguments,
  /** The operands hold an index into the machine's routines, and the number of arguments. */
  Call,
  /** Goes on at the target, if the first operand is 0. */
  JumpIfZero,
}
