interface Defined<Type extends string, Value> {
  readonly type: Type;
  readonly default: Value;
  /** The text after `#` above the key. A range or an enum adds a line to it. */
  readonly comment?: string;
}

interface Restricted<Value> {
  /** The only values accepted. */
  readonly values?: readonly Value[];
}

/** With either bound, any kind of number is accepted, and one outside is moved to the bound. */
interface Ranged<Value> extends Restricted<Value> {
  readonly min?: Value;
  readonly max?: Value;
}

/** Whatever a list can hold. A date is its text, and an integer past 32 bits a bigint. */
export type ConfigElement =
  | string
  | number
  | bigint
  | boolean
  | readonly ConfigElement[]
  | { readonly [key: string]: ConfigElement };

interface Listed<Of extends string, Element> extends Defined<'list', readonly Element[]> {
  /** What each element must be. `nonBlank` is Cobweb's `stringListValidator`. */
  readonly of: Of;
}

/** One key of a config. */
export type ConfigDefinition =
  | Defined<'boolean', boolean>
  | (Defined<'string', string> & Restricted<string>)
  | (Defined<'int' | 'double', number> & Ranged<number>)
  | (Defined<'long', bigint> & Ranged<bigint>)
  | (Defined<'enum', string> & { readonly values: readonly string[] })
  | Listed<'string' | 'nonBlank', string>
  | Listed<'int' | 'double', number>
  | Listed<'any', ConfigElement>;

/** Definitions by dotted path. */
export type ConfigDefinitions = Readonly<Record<string, ConfigDefinition>>;

/** What reading a key of this definition gives. */
export type ConfigValue<Definition extends ConfigDefinition> = Definition extends {
  readonly type: 'string' | 'enum';
  readonly values: readonly (infer Value)[];
}
  ? Value
  : Definition extends { readonly type: 'list'; readonly of: infer Of }
    ? readonly (Of extends 'any' ? ConfigElement : Of extends 'int' | 'double' ? number : string)[]
    : {
        boolean: boolean;
        string: string;
        enum: string;
        int: number;
        double: number;
        long: bigint;
        list: never;
      }[Definition['type']];
