/** A file in a pack, by the names that diagnostics use. */
export interface PackFile {
  readonly pack: string;
  readonly file: string;
}

/** Where an entry came from. `overrode` is the entry of the same id that it replaced. */
export type Origin = { readonly overrode?: Origin } & (
  | { readonly kind: 'code' }
  | (PackFile & {
      readonly kind: 'file';
      /** Files of the same path in lower packs, which the game never read. */
      readonly hides: readonly PackFile[];
      /** Whether it kept the fields of the entry that it overrode (`REPLACE_FIELDS`). */
      readonly isPatch: boolean;
    })
);
