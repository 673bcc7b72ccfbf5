import { ModspecError, type Diagnostic, type Loaded, type NbtCompound } from '@modspec/core';
import type { NetworkNode } from '../nodes/network-node.js';
import type { Cell } from '../world/cells.js';
import type { BlockPos } from '../world/position.js';
import type { World } from '../world/world.js';
import { Findings } from './findings.js';
import { readEntries, readNode, writeFile, type SavedEntry } from './node-file.js';
import { findLostData, findStrayNode } from './restart-losses.js';

/** A save is `skipped` unless the manager is dirty. After one that `failed`, the old file stays. */
export type SaveResult = { readonly diagnostics: readonly Diagnostic[] } & (
  | { readonly status: 'saved'; readonly file: NbtCompound }
  | { readonly status: 'skipped' | 'failed' }
);

/** Keeps one world's nodes, and saves them in a file apart from their blocks. */
export class NetworkNodeManager {
  readonly #world: World;
  readonly #occupied = new Set<Cell>();
  #dirty = false;
  #file: NbtCompound | undefined;

  /** @internal */
  constructor(world: World) {
    this.#world = world;
  }

  get nodes(): NetworkNode[] {
    return Array.from(this.#occupied, ({ node }) => node as NetworkNode);
  }

  get dirty(): boolean {
    return this.#dirty;
  }

  /** Unlike a tile, the manager never creates a node. */
  getNode(pos: BlockPos): NetworkNode | undefined {
    return this.#world.cells.find(pos)?.node;
  }

  /** Calls no node, touches no network and does not mark for saving. */
  setNode(pos: BlockPos, node: NetworkNode): void {
    if (!node)
      throw new ModspecError('null-node', 'setNode needs a node.', { hint: 'Use removeNode.' });
    const cell = this.#world.cells.findOrAdd(pos);
    cell.node = node;
    this.#occupied.add(cell);
  }

  /** Calls no node, touches no network and does not mark for saving. */
  removeNode(pos: BlockPos): void {
    const cell = this.#world.cells.find(pos);
    if (!cell) return;
    cell.node = undefined;
    this.#occupied.delete(cell);
  }

  markForSaving(): void {
    this.#dirty = true;
  }

  /** What the game's autosave does. */
  save(): SaveResult {
    if (!this.#dirty) return { status: 'skipped', diagnostics: [] };
    const findings = new Findings(this.#world);
    const file = writeFile(this.#world, findings);
    const diagnostics = findings.toArray();
    this.#dirty = false;
    this.#file = file ?? this.#file;
    return file ? { status: 'saved', file, diagnostics } : { status: 'failed', diagnostics };
  }

  /**
   * Replaces all nodes with those of a file, and reports what is lost.
   * @param file - `{Nodes:[{Id,Pos,Data}]}`, bare or under `data` as it is on disk.
   */
  load(file: NbtCompound): Loaded<NetworkNode[]> {
    const findings = new Findings(this.#world);
    this.#file = file;
    this.#loadEntries(readEntries(file), findings);
    return { value: this.nodes, diagnostics: findings.toArray() };
  }

  /** @internal */
  reload(): Diagnostic[] {
    const { nodes: before, dirty: wasDirty } = this;
    const findings = new Findings(this.#world);
    const entries = readEntries(this.#file);
    this.#loadEntries(entries, findings);
    findLostData(before, entries, wasDirty, findings);
    for (const cell of this.#occupied) findStrayNode(cell, findings);
    return findings.toArray();
  }

  /** @internal */
  updateNodes(): void {
    // A copy, so that a node which adds nodes cannot keep the tick from ending.
    for (const cell of Array.from(this.#occupied)) cell.node?.update();
  }

  #loadEntries(entries: readonly SavedEntry[], findings: Findings): void {
    for (const cell of this.#occupied) cell.node = undefined;
    this.#occupied.clear();
    for (const entry of entries) {
      const node = readNode(entry, this.#world, findings);
      if (!node) continue;
      const earlier = this.getNode(entry.pos);
      if (earlier) {
        const fate = `is replaced by a later "${entry.id}" entry for the same position.`;
        findings.add('storage-network/duplicate-position', earlier, fate);
      }
      this.setNode(entry.pos, node);
    }
    this.#dirty = false;
  }
}
