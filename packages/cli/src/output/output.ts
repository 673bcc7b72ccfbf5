import { withEscapeCodes, withoutStyles } from './style.js';

export interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** Where the command prints. Node's `process` is one. */
export interface Terminal {
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** Control codes but tab and line feed, and the marks that reverse the direction of text. */
const UNSAFE = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_INTERVAL_MS = 80;

/** All printing goes through here, so that text from a stranger's file stays text. */
export class Output {
  readonly #terminal: Terminal;
  #progressShownAt: number | undefined;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** The width to wrap prose to. */
  get columns(): number {
    return Math.min(this.#terminal.stdout.columns || 100, 100);
  }

  /** Prints results, on standard output. */
  line(text = ''): void {
    this.#print(this.#terminal.stdout, text);
  }

  /** Prints what is no part of the result, on standard error. */
  note(text: string): void {
    this.#print(this.#terminal.stderr, text);
  }

  /** Prints JSON. What JSON lacks is written as in spec files: NaN, infinities and longs as strings. */
  json(value: unknown): void {
    const escape = (character: string): string =>
      `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    this.verbatim(`${JSON.stringify(value, toJsonValue, 2).replaceAll(UNSAFE, escape)}\n`);
  }

  /** Prints a file's content exactly, unless a terminal would get its control codes. */
  verbatim(text: string): void {
    const { stdout } = this.#terminal;
    this.#clearProgress();
    stdout.write(stdout.isTTY ? text.replaceAll(UNSAFE, '') : text);
  }

  /** Shows a passing line on a terminal. The next print removes it. */
  progress(text: string): void {
    const { stderr, env } = this.#terminal;
    if (!stderr.isTTY || env['TERM'] === 'dumb') return;
    const now = performance.now();
    if (now - (this.#progressShownAt ?? -Infinity) < PROGRESS_INTERVAL_MS) return;
    this.#progressShownAt = now;
    const oneLine = text.replaceAll(UNSAFE, '').replaceAll(/\s/g, ' ');
    stderr.write(CLEAR_LINE + oneLine.slice(0, (stderr.columns || 80) - 1));
  }

  #print(stream: Stream, text: string): void {
    const { env } = this.#terminal;
    const hasColour = stream.isTTY && !env['NO_COLOR'] && env['TERM'] !== 'dumb';
    const safe = text.replaceAll(UNSAFE, '');
    this.#clearProgress();
    stream.write(`${hasColour ? withEscapeCodes(safe) : withoutStyles(safe)}\n`);
  }

  #clearProgress(): void {
    if (this.#progressShownAt !== undefined) this.#terminal.stderr.write(CLEAR_LINE);
    this.#progressShownAt = undefined;
  }
}

function toJsonValue(_key: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value as Map<string, unknown>);
  const hasNoJsonForm =
    typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return hasNoJsonForm ? String(value) : value;
}
