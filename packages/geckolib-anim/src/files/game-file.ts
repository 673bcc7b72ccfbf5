import {
  DiagnosticList,
  getLimit,
  limitExceeded,
  ModspecError,
  parseJson,
  SourceText,
} from '@modspec/core';
import type { Diagnostic, Finding, JsonNodeOf, LimitOptions, Place } from '@modspec/core';
import { GECKOLIB_DIAGNOSTICS, type GeckolibCode } from '../check/catalog.js';
import { getVersion, type GeckolibVersion, type VersionOptions } from '../version.js';
import { wrongType } from './json.js';
import { describeLocation, type Location } from './location.js';

/** A file's text or bytes. Parsed JSON will not do, as `JSON.parse` reorders keyframes. */
export type FileContent = string | Uint8Array | SourceText;

export interface LoadOptions extends VersionOptions, LimitOptions {
  /** The name that diagnostics give. */
  readonly file?: string;
}

/** One file that is being loaded, and what there is to say about it. */
export class GameFile {
  readonly version: GeckolibVersion;
  readonly #source: SourceText;
  readonly #options: LoadOptions;
  readonly #diagnostics = new DiagnosticList(GECKOLIB_DIAGNOSTICS);

  constructor(content: FileContent, options: LoadOptions) {
    if (
      typeof content !== 'string' &&
      !ArrayBuffer.isView(content) &&
      !(content instanceof SourceText)
    ) {
      throw new ModspecError('not-a-file', 'Expected the text or the bytes of a file.', {
        hint: 'Pass a string or a Uint8Array. Do not parse it first: JSON.parse changes the order of keyframes.',
      });
    }
    this.version = getVersion(options);
    this.#source = content instanceof SourceText ? content : new SourceText(content, options.file);
    this.#options = options;
  }

  get diagnostics(): Diagnostic[] {
    return this.#diagnostics.toArray();
  }

  placeOf(at: { readonly offset: number }): Place {
    return this.#source.placeAt(at.offset);
  }

  report(code: GeckolibCode, at: { readonly offset: number }, finding: Finding): void {
    this.#diagnostics.add(`geckolib-anim/${code}`, this.placeOf(at), finding);
  }

  /** Reports something in an animation. Findings of a code fold, unless their causes differ. */
  reportIn(
    location: Location,
    code: GeckolibCode,
    at: { readonly offset: number },
    finding: Finding,
  ): void {
    const message = `In ${describeLocation(location)}: ${finding.message}`;
    this.report(code, at, { ...finding, message, cause: finding.cause ?? code });
  }

  /**
   * Reads the file's root. Bad JSON or a passed limit is reported, and gives undefined.
   * @param loss What the game does with a file that fails, as the end of a message.
   */
  read<Value>(loss: string, readRoot: (root: JsonNodeOf<'object'>) => Value): Value | undefined {
    const { file, text } = this.#source;
    return this.#diagnostics.attempt(file, () => {
      const maxFileBytes = getLimit('maxFileBytes', this.#options);
      if (text.length > maxFileBytes) throw limitExceeded('maxFileBytes', maxFileBytes, { file });
      const root = this.#parse(loss);
      return root && readRoot(root);
    });
  }

  #parse(loss: string): JsonNodeOf<'object'> | undefined {
    try {
      const { root } = parseJson(this.#source, this.#options);
      if (root.type === 'object') return root;
      const { message } = wrongType(root, 'The file', 'an object');
      this.report('invalid-json', root, { message: `${message} ${loss}` });
    } catch (error) {
      if (!(error instanceof ModspecError) || error.code !== 'invalid-json') throw error;
      const { reason, hint, place = this.#source.placeAt(0) } = error;
      const message = `${reason.replace(/(?<!\.)$/, '.')} ${loss}`;
      this.#diagnostics.add('geckolib-anim/invalid-json', place, { message, hint });
    }
    return undefined;
  }
}
