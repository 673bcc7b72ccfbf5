import { DiagnosticList, didYouMean, ModspecError } from '@modspec/core';
import type { Diagnostic, LimitOptions, SourceText } from '@modspec/core';
import { MODPACK_DIAGNOSTICS } from '../check/catalog.js';
import { parseToml, toSource } from '../toml/parse-toml.js';
import { printToml, printValue } from '../toml/print-toml.js';
import { Corrector, type ConfigCorrection } from './correct.js';
import type { ConfigDefinitions, ConfigValue } from './definition.js';
import { nestRules, type SpecTable } from './spec-table.js';
import { toRule, type ValueRule } from './value-rule.js';

export interface ConfigSpecOptions extends LimitOptions {
  /** The comments above tables, by dotted path. */
  readonly tableComments?: Readonly<Record<string, string>>;
}

/** A config file as the game leaves it after loading. */
export interface CorrectedConfig<Definitions extends ConfigDefinitions = ConfigDefinitions> {
  /** @throws ModspecError `wrong-type` for a boolean in quotes, on which the game crashes. */
  get<Path extends keyof Definitions & string>(path: Path): ConfigValue<Definitions[Path]>;
  /** The comment above a key or table. */
  commentOf(path: string): string | undefined;
  readonly corrections: readonly ConfigCorrection[];
  /** Whether the game writes the file anew, which a changed comment is enough for. */
  readonly rewritten: boolean;
  /** What the file holds afterwards. */
  readonly text: string;
  /** Values that are lost, that crash on reading, or that keep the file incorrect for ever. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Forge's `ForgeConfigSpec`: the keys of a config file, with their types and defaults. */
export class ConfigSpec<const Definitions extends ConfigDefinitions = ConfigDefinitions> {
  readonly #rules: ReadonlyMap<string, ValueRule>;
  readonly #root: SpecTable;
  readonly #options: LimitOptions;

  /** @throws ModspecError `invalid-spec`. */
  constructor(definitions: Definitions, { tableComments = {}, limits }: ConfigSpecOptions = {}) {
    this.#options = { limits };
    this.#rules = new Map(
      Object.entries(definitions).map(([path, definition]) => [path, toRule(path, definition)]),
    );
    this.#root = nestRules(this.#rules, new Map(Object.entries(tableComments)), this.#options);
  }

  /**
   * What a mod gets that reads a key before its config is loaded: the default.
   * @throws ModspecError `config-not-loaded` in a development environment.
   */
  getBeforeLoad<Path extends keyof Definitions & string>(
    path: Path,
    { development = false }: { readonly development?: boolean } = {},
  ): ConfigValue<Definitions[Path]> {
    const rule = this.#ruleOf(path);
    if (!development) return rule.read(rule.default) as ConfigValue<Definitions[Path]>;
    const hint = 'Read it after registration, when configs have been loaded.';
    throw new ModspecError('config-not-loaded', `${path} is read before its config is loaded.`, {
      hint,
    });
  }

  /**
   * Loads a file as the game does. The empty text gives the file that the game would create.
   * @throws ModspecError `toml-syntax`, which the game does not correct but crashes on.
   */
  correct(toml: SourceText | string): CorrectedConfig<Definitions> {
    const source = toSource(toml);
    const table = parseToml(source, this.#options);
    const corrector = new Corrector(source);
    corrector.correct(table, this.#root);
    const { corrections, entries } = corrector;
    const rewritten = corrections.length > 0 || corrector.hasChangedComments;

    const get = <Path extends keyof Definitions & string>(
      path: Path,
    ): ConfigValue<Definitions[Path]> => {
      const rule = this.#ruleOf(path);
      const { node = rule.default, offset = 0 } = entries.get(path) ?? {};
      const value = rule.read(node);
      if (value !== undefined) return value as ConfigValue<Definitions[Path]>;
      const place = source.placeAt(offset);
      throw new ModspecError('wrong-type', quotedBoolean(path), { place, hint: REMOVE_QUOTES });
    };
    return {
      get,
      commentOf: (path) => entries.get(path)?.comment,
      corrections,
      rewritten,
      text: rewritten ? printToml(table) : source.text,
      diagnostics: this.#diagnose(corrector, source),
    };
  }

  #diagnose({ corrections, entries }: Corrector, source: SourceText): Diagnostic[] {
    const diagnostics = new DiagnosticList(MODPACK_DIAGNOSTICS);
    for (const { action, message, place } of corrections) {
      const severity = action === 'add' ? 'info' : 'warning';
      diagnostics.add('modpack/config-corrected', place, { message, severity });
    }
    for (const [path, rule] of this.#rules) {
      const { node = rule.default, offset = 0 } = entries.get(path) ?? {};
      if (rule.read(node) === undefined) {
        const finding = { message: quotedBoolean(path), hint: REMOVE_QUOTES };
        diagnostics.add('modpack/quoted-boolean', source.placeAt(offset), finding);
      }
      if (!rule.accepts(rule.default)) {
        diagnostics.add('modpack/bad-default', source.placeAt(offset), {
          message: `The default of ${path}, ${printValue(rule.default)}, fails its own check, so the game may rewrite the file endlessly.`,
          hint: `Make the default ${rule.expects}.`,
        });
      }
    }
    return diagnostics.toArray();
  }

  #ruleOf(path: string): ValueRule {
    const rule = this.#rules.get(path);
    if (rule) return rule;
    const hint = didYouMean(path, this.#rules.keys());
    throw new ModspecError('unknown-key', `The spec defines no ${path}.`, { hint });
  }
}

const REMOVE_QUOTES = 'Remove the quotes.';

function quotedBoolean(path: string): string {
  return `${path} is a boolean in quotes, which passes the check but crashes the game when it is read.`;
}
