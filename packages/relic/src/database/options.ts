import type { LimitOptions } from '@modspec/core';
import type { StatSerializer } from '../content/stat-serializer.js';
import type { ExileKeyHolder } from '../registry/keys.js';
import type { ExileRegistryType } from '../registry/registry-type.js';
import type { RelicVersion } from './versions.js';

export interface RelicDatabaseOptions extends LimitOptions {
  /** The rules of rolling, equipping and maps. Default: `next`. */
  readonly version?: RelicVersion;
  /** What mods register from code, after the library's own entries. */
  readonly code?: readonly ExileKeyHolder<unknown>[];
  /** Custom content types. That of a key holder in `code` need not be repeated here. */
  readonly registries?: readonly ExileRegistryType<unknown>[];
  /** Known besides `empty` and those of stats from code. Default: `STANDARD_SERIALIZERS`. */
  readonly serializers?: readonly (string | StatSerializer)[];
  /** Assume that some mod brings every other serializer, and load its stats as plain ones. */
  readonly acceptUnknownSerializers?: boolean;
}
