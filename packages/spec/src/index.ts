export { compare, type CompareOptions, type Mismatch } from './compare.js';
export { errorCodeOf } from './compute.js';
export { JsonDocument, type DocumentOptions } from './document/json-document.js';
export { SpecError, type SpecErrorCode, type SpecPlace } from './error.js';
export { field, type FileReference } from './fields.js';
export { toJsonSchemas } from './json-schema.js';
export type { Json, JsonPath, JsonRecord } from './json.js';
export type { SpecLimits } from './limits.js';
export { recordSpec } from './record.js';
export { formatResult, runSpec, type CaseResult } from './run.js';
export { parseSpec, type SpecFile, type SpecOptions } from './spec-file.js';
export {
  defineKind,
  type CaseInput,
  type KindDefinition,
  type SpecKind,
  type SpecSystem,
} from './system.js';
