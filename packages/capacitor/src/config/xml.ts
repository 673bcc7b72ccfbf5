import {
  getLimit,
  limitExceeded,
  type LimitOptions,
  type Place,
  type SourceText,
} from '@modspec/core';
import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { StartUpFault } from './fault.js';
import { checkXmlEncoding } from './xml-encoding.js';

/** An element as Ender IO sees it: by local names, without namespace declarations. */
export interface Element {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly Element[];
  /** Where the first text that is not white space stands. */
  readonly textPlace: Place | undefined;
  /** Where an attribute stands or, without one, the element. */
  place(attribute?: string): Place;
}

const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/gy;

/** @throws StartUpFault `malformed-xml`, or ModspecError `limit-exceeded`. */
export function readXml(source: SourceText, options: LimitOptions): Element {
  const maxDepth = getLimit('maxDepth', options);
  const declared = new Map<string, number>([['xml', 1]]);

  function localName(name: string, node: XmlElement): string {
    const [prefix = '', local, extra] = name.split(':');
    if (local === undefined) return name;
    if (declared.get(prefix) && local !== '' && extra === undefined) return local;
    const cause = `the prefix of "${name}" is not declared`;
    const hint = `Add xmlns:${prefix}="…" to the root element, or drop the prefix.`;
    throw new StartUpFault('malformed-xml', source.placeAt(node.start), cause, hint);
  }

  function convert(node: XmlElement, depth: number): Element {
    if (depth > maxDepth) throw limitExceeded('maxDepth', maxDepth, source.placeAt(node.start));
    const written = Object.entries(node.attributes);
    const prefixes = written.flatMap(([name]) => /^xmlns:(.*)/.exec(name)?.[1] ?? []);
    for (const prefix of prefixes) declared.set(prefix, (declared.get(prefix) ?? 0) + 1);

    const attributes = written
      .filter(([name]) => !/^xmlns(:|$)/.test(name))
      .map(([name, value]) => [localName(name, node), value] as const);
    const text = node.children.find(
      (child) => child instanceof XmlText && /[^ \t\r\n]/.test(child.text),
    );
    const element: Element = {
      name: localName(node.name, node),
      attributes: new Map(attributes),
      children: node.children.flatMap((child) =>
        child instanceof XmlElement ? convert(child, depth + 1) : [],
      ),
      textPlace:
        text &&
        source.placeAt(text.start + source.text.slice(text.start, text.end).search(/[^ \t\r\n]/)),
      place: (attribute) => source.placeAt(findAttribute(source.text, node, attribute)),
    };
    for (const prefix of prefixes) declared.set(prefix, (declared.get(prefix) ?? 1) - 1);
    return element;
  }

  checkXmlEncoding(source);
  return convert(parseRoot(source, maxDepth), 1);
}

function parseRoot(source: SourceText, maxDepth: number): XmlElement {
  try {
    return parseXml(source.text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    // The parser recurses, and runs out of stack only far beyond the limit.
    if (error instanceof RangeError)
      throw limitExceeded('maxDepth', maxDepth, { file: source.file });
    if (!(error instanceof XmlError)) throw error;
    throw describeMalformed(source, error);
  }
}

function describeMalformed(source: SourceText, error: XmlError): StartUpFault {
  // The parser counts code points, where offsets count UTF-16 units.
  let offset = 0;
  for (let left = error.pos; left > 0; left--)
    offset += (source.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  const fault = (cause: string, hint: string): StartUpFault =>
    new StartUpFault('malformed-xml', source.placeAt(offset), cause, hint);

  if (source.text.trim() === '')
    return fault('the file is empty', 'Delete it, or write <recipes/>.');
  const found = source.text.charAt(offset);
  if (/[“”„‘’]/.test(found)) return fault('curly quotes are not XML', 'Use straight quotes (").');
  if (found === '\u00a0') return fault('a no-break space stands here', 'Use an ordinary space.');
  if (/^<\?xml\s/.test(source.text.slice(offset, offset + 6))) {
    return fault(
      'something stands before the XML declaration',
      'Make <?xml the very first characters.',
    );
  }
  const [reason] = error.message.split(' (line ');
  return fault(
    `the file is not well-formed XML (${reason})`,
    'Mend the XML at or before this place.',
  );
}

/** The parser gives no positions for attributes, so the start tag is scanned again. */
function findAttribute(text: string, node: XmlElement, attribute: string | undefined): number {
  const start = node.start + 1 + node.name.length;
  for (const match of attribute ? text.slice(start, node.end).matchAll(ATTRIBUTE) : []) {
    if (match[1]?.split(':').at(-1) === attribute)
      return start + match.index + match[0].search(/\S/);
  }
  return node.start;
}
