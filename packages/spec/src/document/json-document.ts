import { findNodeAtLocation, getNodeValue, parseTree, visit } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import type * as z from 'zod';
import { SpecError, type SpecErrorCode, type SpecPlace } from '../error.js';
import type { Json, JsonPath } from '../json.js';
import { resolveLimits, type SpecLimits } from '../limits.js';
import { decode } from './encoding.js';
import { describeSchemaFault } from './schema-fault.js';
import { describeSyntaxFault } from './syntax-fault.js';

export interface DocumentOptions {
  /** The name that errors give. */
  readonly file?: string;
  readonly limits?: Partial<SpecLimits>;
}

/** Hand-written JSON (comments, trailing commas, UTF-16) that knows where each value stands. */
export class JsonDocument {
  readonly file: string;
  readonly text: string;
  readonly value: Json;
  readonly #root: Node;
  readonly #lineStarts: readonly number[];

  /** @throws SpecError if the source is not such JSON. */
  constructor(source: string | Uint8Array, { file = '<text>', limits }: DocumentOptions = {}) {
    const { maxFileBytes, maxDepth } = resolveLimits(limits);
    if (source.length > maxFileBytes) {
      throw new SpecError('limit-exceeded', `larger than ${maxFileBytes} bytes`, { file });
    }
    const { text, invalidAt } = typeof source === 'string' ? { text: source } : decode(source);
    this.file = file;
    this.text = text.replace(/^\ufeff/, '');
    const lineBreaks = this.text.matchAll(/\r\n?|\n/g);
    this.#lineStarts = [0, ...Array.from(lineBreaks, (match) => match.index + match[0].length)];
    if (invalidAt !== undefined) {
      const reason = 'not UTF-8 or UTF-16 (a Windows code page?); save the file as UTF-8';
      throw this.#errorAt(invalidAt, reason);
    }
    this.#checkStructure(maxDepth);
    this.#root = parseTree(this.text, [], { allowTrailingComma: true }) as Node;
    this.value = getNodeValue(this.#root) as Json;
  }

  /** Where a value stands or, if it is absent, the nearest value around it. */
  placeOf(path: JsonPath): SpecPlace {
    const node = this.nodeAt(path);
    if (!node) return this.placeOf(path.slice(0, -1));
    return this.#placeAt(node.parent?.type === 'property' ? node.parent.offset : node.offset);
  }

  /**
   * The whole document, as a schema reads it.
   * @throws SpecError with the place of the first fault.
   */
  validate<Value>(schema: z.ZodType<Value>): Value {
    const result = schema.safeParse(this.value, { reportInput: true });
    if (result.success) return result.data;
    const { path, reason } = describeSchemaFault(result.error.issues);
    throw new SpecError('invalid-spec', reason, this.placeOf(path));
  }

  /** @internal */
  nodeAt(path: JsonPath): Node | undefined {
    return findNodeAtLocation(this.#root, [...path]);
  }

  /** Finds what the tree builder would overflow on, or pass over in silence. */
  #checkStructure(maxDepth: number): void {
    const openKeys: Set<string>[] = [];
    const open = (offset: number): void => {
      if (openKeys.push(new Set()) <= maxDepth) return;
      throw this.#errorAt(offset, `nested more than ${maxDepth} deep`, 'limit-exceeded');
    };
    const close = (): void => void openKeys.pop();
    const onObjectProperty = (key: string, offset: number): void => {
      const keys = openKeys.at(-1);
      if (keys?.has(key)) throw this.#errorAt(offset, `the key "${key}" is written twice`);
      keys?.add(key);
    };
    const onError = (error: ParseError['error'], offset: number, length: number): void => {
      throw this.#errorAt(offset, describeSyntaxFault(this.text, { error, offset, length }));
    };
    const nesting = {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
    };
    visit(this.text, { ...nesting, onObjectProperty, onError }, { allowTrailingComma: true });
  }

  #errorAt(offset: number, reason: string, code: SpecErrorCode = 'invalid-spec'): SpecError {
    return new SpecError(code, reason, this.#placeAt(offset));
  }

  #placeAt(offset: number): SpecPlace {
    let low = 0;
    for (let high = this.#lineStarts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - (this.#lineStarts[low] ?? 0) + 1 };
  }
}
