import { ModspecError, parseJson, SourceText } from '@modspec/core';
import type { DiagnosticList, JsonNode, LimitOptions, ParsedJson } from '@modspec/core';
import type { RegistryCode } from '../check/catalog.js';

export interface TagReading extends LimitOptions {
  readonly diagnostics: DiagnosticList<RegistryCode>;
  readonly isLenient: boolean;
}

export const SKIPPED = 'The game skips this tag file.';

const LENIENT_FORMS = new RegExp(
  [
    /"[^"\\]*(?:\\[^]?[^"\\]*){0,1000}"?/, // a string, to be passed over
    /(?:\/\/|#)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/, // a comment
    /'[^'"\\\r\n]*'/, // single quotes
    /\b(?:values|replace|remove|id|required)(?=\s*:)/, // a bare key
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

export interface TagJson {
  readonly root: JsonNode;
  /** The text that the offsets refer to. */
  readonly source: SourceText;
}

/** The file's JSON; undefined, with a diagnostic, if the game cannot read it. */
export function parseTagJson(written: SourceText, reading: TagReading): TagJson | undefined {
  const { diagnostics } = reading;
  const strict = tryParse(written, reading);
  const isPlainText = written.encoding === 'utf-8' || written.encoding === 'code-page';
  const mayRelax = reading.isLenient && isPlainText && strict instanceof ModspecError;
  const source = mayRelax ? new SourceText(toStrict(written.text), written.file) : written;
  const parsed = mayRelax ? tryParse(source, reading) : strict;

  if (parsed instanceof ModspecError) {
    const finding = { message: `${SKIPPED} ${parsed.reason}`, hint: parsed.hint };
    diagnostics.add('registry/invalid-json', parsed.place ?? source, finding);
    return undefined;
  }
  if (strict instanceof ModspecError) {
    diagnostics.add('registry/lenient-json', strict.place ?? source, {
      message: `${strict.reason} Minecraft 1.20 lets that pass in a tag file, but 1.16 skips the file.`,
      hint: strict.hint,
    });
  }
  if (reading.isLenient && parsed.trailingOffset !== undefined) {
    diagnostics.add('registry/invalid-json', source.placeAt(parsed.trailingOffset), {
      severity: 'warning',
      message:
        'Text follows the end of the JSON. It counts for nothing, and the game may skip the file.',
      hint: 'Remove it, or look for a bracket that closes too early.',
    });
  }
  return { root: parsed.root, source };
}

function tryParse(source: SourceText, options: LimitOptions): ParsedJson | ModspecError {
  try {
    return parseJson(source, options);
  } catch (error) {
    if (error instanceof ModspecError && error.code === 'invalid-json') return error;
    throw error;
  }
}

/** Rewrites what Gson's lenient reader accepts as strict JSON. Every line stays where it was. */
function toStrict(text: string): string {
  return text.replaceAll(LENIENT_FORMS, (form) => {
    if (form.startsWith('"')) return form;
    if (form.startsWith("'")) return `"${form.slice(1, -1)}"`;
    return /^[a-z]/i.test(form) ? `"${form}"` : form.replaceAll(/[^\r\n]/g, ' ');
  });
}
