export { ModspecError, type ModspecErrorDetails } from './error.js';
export {
  DEFAULT_LIMITS,
  getLimit,
  limitExceeded,
  type LimitOptions,
  type Limits,
} from './limits.js';
export { pickRules } from './versions.js';

export { INT_MAX, INT_MIN, toFloat, toInt, toLong } from './java/arithmetic.js';
export { parseJavaFloat } from './java/parse-float.js';
export { parseJavaInt } from './java/parse-int.js';
export { printJavaDouble, printJavaFloat } from './java/print-number.js';
export { JavaRandom } from './java/random.js';
export { compareStrings, hashJavaString, isJavaWhitespace, trimJava } from './java/strings.js';

export { parseSnbt, type SnbtOptions } from './nbt/parse-snbt.js';
export { printSnbt } from './nbt/print-snbt.js';
export { getNbt, nbt, nbtAsFloat } from './nbt/tag.js';
export type { NbtCompound, NbtTag, NbtType, NbtValues } from './nbt/tag.js';

export {
  getMember,
  jsonAsText,
  type JsonMember,
  type JsonNode,
  type JsonNodeOf,
} from './json/node.js';
export { parseJson, type ParsedJson } from './json/parse-json.js';

export { describeEncoding, type TextEncoding } from './text/decode.js';
export { formatPlace, type Place } from './text/place.js';
export { countOf, listOf } from './text/wording.js';
export { SourceText } from './text/source-text.js';
export { didYouMean, suggestName } from './text/suggest.js';

export type { ByteSource } from './files/byte-source.js';
export type { FileTree } from './files/file-tree.js';
export { memoryTree, type MemoryTreeOptions } from './files/memory-tree.js';
export { zipTree, type ZipTreeOptions } from './files/zip-tree.js';

export { CORE_DIAGNOSTICS } from './diagnostics/catalog.js';
export { DiagnosticList, type Finding } from './diagnostics/diagnostic-list.js';
export { defineDiagnostics } from './diagnostics/diagnostic.js';
export type {
  Diagnostic,
  DiagnosticCatalog,
  DiagnosticInfo,
  Loaded,
  Severity,
} from './diagnostics/diagnostic.js';

export { expandArchives } from './check/layers.js';
export type { Check, CheckReport, Examined } from './check/report.js';
export { runChecks, type CombinedReport, type RunChecksOptions } from './check/run-checks.js';
