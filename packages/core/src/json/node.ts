/** A JSON value that remembers the order of its keys and where it stands in its text. */
export type JsonNode = { readonly offset: number } & (
  | { readonly type: 'null' }
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'string'; readonly value: string }
  | {
      readonly type: 'number';
      readonly value: number;
      /** As written: Gson converts the text anew for each type that asks for it. */
      readonly text: string;
    }
  | { readonly type: 'array'; readonly items: readonly JsonNode[] }
  | {
      readonly type: 'object';
      /** As in Gson, a repeated key keeps its first position and takes its last value. */
      readonly members: ReadonlyMap<string, JsonMember>;
    }
);

export interface JsonMember {
  readonly keyOffset: number;
  readonly value: JsonNode;
  /** The earlier member of the same key, which this one replaced. */
  readonly replaced: JsonMember | undefined;
}

/** One type of node, such as `JsonNodeOf<'object'>`. */
export type JsonNodeOf<Type extends JsonNode['type']> = Extract<JsonNode, { type: Type }>;

/** A member's value, if the node is an object that has the key. */
export function getMember(node: JsonNode | undefined, key: string): JsonNode | undefined {
  return node?.type === 'object' ? node.members.get(key)?.value : undefined;
}

/** Gson's `getAsString`: a string, or a number or boolean as it was written. */
export function jsonAsText(node: JsonNode | undefined): string | undefined {
  if (node?.type === 'number') return node.text;
  return node?.type === 'string' || node?.type === 'boolean' ? String(node.value) : undefined;
}
