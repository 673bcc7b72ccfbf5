import type { Place } from '@modspec/core';

/** A value or a list entry, and where it starts. */
export interface ForgeValue {
  readonly text: string;
  readonly place: Required<Place>;
}

export type ForgeProperty = {
  /** The letter before the name, or that of the property before. Undefined if there is neither. */
  readonly type: string | undefined;
  readonly place: Required<Place>;
  /** An earlier property of the same name, which this one replaces. */
  readonly replaced: ForgeProperty | undefined;
} & (
  | { readonly kind: 'value'; readonly value: ForgeValue }
  | { readonly kind: 'list'; readonly entries: readonly ForgeValue[] }
);

export interface ForgeCategory {
  readonly properties: ReadonlyMap<string, ForgeProperty>;
  readonly categories: ReadonlyMap<string, ForgeCategory>;
}

export interface ForgeConfig {
  readonly categories: ReadonlyMap<string, ForgeCategory>;
  /** A list that is still open at the end of the file, and which Forge therefore drops. */
  readonly unclosedList: { readonly name: string; readonly place: Required<Place> } | undefined;
}
