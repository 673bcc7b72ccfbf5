type Table = Record<string, string | boolean | undefined>;

export interface ModSketch {
  readonly version?: string;
  /** Each is mandatory and takes any version, unless it says otherwise. */
  readonly needs?: readonly (string | Table)[];
  readonly header?: Table;
}

const lines = (table: Table) =>
  Object.entries(table).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${JSON.stringify(value)}`,
  );

/** The text of a mods.toml for Forge 1.20.1. */
export function modsToml(modId: string, { version = '1.0', needs = [], header }: ModSketch = {}) {
  return [
    ...lines({ modLoader: 'javafml', loaderVersion: '[47,)', license: 'MIT', ...header }),
    '[[mods]]',
    ...lines({ modId, version }),
    ...needs.flatMap((need) => [
      `[[dependencies.${modId}]]`,
      ...lines({
        modId: undefined,
        mandatory: true,
        versionRange: '[0,)',
        ordering: 'NONE',
        ...(typeof need === 'string' ? { modId: need } : need),
      }),
    ]),
  ].join('\n');
}
