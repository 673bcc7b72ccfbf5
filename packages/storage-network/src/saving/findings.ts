import { DiagnosticList, type Diagnostic } from '@modspec/core';
import { STORAGE_NETWORK_DIAGNOSTICS } from '../check/catalog.js';
import { formatPos, type BlockPos } from '../world/position.js';
import type { World } from '../world/world.js';

type Code = keyof typeof STORAGE_NETWORK_DIAGNOSTICS;

/** The diagnostics about one world's file. Nodes that share an id and a fate fold into one. */
export class Findings {
  readonly #list = new DiagnosticList(STORAGE_NETWORK_DIAGNOSTICS);
  readonly #file: string;

  constructor({ dimension }: World) {
    this.#file = `${dimension === 0 ? '' : `DIM${dimension}/`}data/refinedstorage_nodes.dat`;
  }

  /** @param fate - The rest of a sentence that begins with the node. */
  add(code: Code, { id, pos }: { id: string; pos: BlockPos }, fate: string, hint?: string): void {
    this.#list.add(
      code,
      { file: this.#file },
      {
        message: `The "${id}" node at ${formatPos(pos)} ${fate}`,
        hint: hint ?? STORAGE_NETWORK_DIAGNOSTICS[code].fix,
        cause: `${id} ${fate}`,
      },
    );
  }

  toArray(): Diagnostic[] {
    return this.#list.toArray();
  }
}

export function describeThrown(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
