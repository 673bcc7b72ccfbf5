import { ModspecError } from '@modspec/core';
import type { NetworkNode, NodeBlock, ScanTarget } from '../nodes/network-node.js';
import { askProxy, exposes } from '../nodes/proxy.js';
import type { Rules } from '../rules.js';
import { NO_CELL, type CellTable } from '../world/cell-table.js';
import type { Cell } from '../world/cells.js';
import type { Drop } from '../world/game.js';
import { oppositeIndex, sideAt, SIDES, type Side } from '../world/position.js';
import { Members } from './members.js';
import type { Network } from './network.js';
import { ReadAhead } from './read-ahead.js';

/** Pauses at each network that has lost a block, which must be rebuilt before it goes on. */
type Pausable = Generator<Network, void, void>;

/** Rebuilds that cause each other wait on a stack of their own, so no depth overflows. */
export function rebuildNetwork(network: Network, simulate: boolean): void {
  const waiting = [new Scan(network, simulate, network.members.length).run()];
  for (let scan = waiting.at(-1); scan; scan = waiting.at(-1)) {
    const step = scan.next();
    if (step.done) waiting.pop();
    // Any number of these may wait at once, so they reserve no room.
    else waiting.push(new Scan(step.value, false, 0).run());
  }
}

/** A node that was found, and waits for its turn to lead on. */
interface Arrival {
  readonly index: number;
  readonly node: NetworkNode;
  readonly block: NodeBlock;
  readonly enteredBy: Side | undefined;
}

/** One breadth-first search for the members of a network. Cells go by their index. */
class Scan {
  readonly #network: Network;
  readonly #table: CellTable;
  readonly #rules: Rules;
  readonly #simulate: boolean;
  readonly #previous: Members;
  readonly #found: Members;
  readonly #readAhead: ReadAhead;
  readonly #newcomers: NetworkNode[] = [];
  #queue: Arrival[] = [];
  #hasDropped = false;

  constructor(network: Network, simulate: boolean, expectedCount: number) {
    this.#network = network;
    this.#table = network.world.game.table;
    this.#rules = network.world.game.rules;
    this.#simulate = simulate;
    this.#previous = network.graph;
    this.#found = new Members(expectedCount);
    this.#readAhead = new ReadAhead(this.#table, network.graph);
  }

  *run(): Pausable {
    if (this.#rules.scanNeedsRunningController && !this.#network.canRun()) {
      return this.#network.disconnectAll();
    }
    yield* this.#leaveController();
    while (this.#queue.length > 0) {
      const wave = this.#queue;
      this.#queue = [];
      for (let turn = 0; turn < wave.length; turn++) {
        const arrival = wave[turn] as Arrival;
        for (let side = 0; side < SIDES.length; side++) {
          const damaged = this.#leadsOn(arrival, sideAt(side)) && this.#cross(arrival.index, side);
          if (damaged) yield damaged;
        }
        if (arrival.node.visit) yield* this.#visit(arrival.node.visit());
      }
    }
    this.#finish();
  }

  *#leaveController(): Pausable {
    const { controller, block, index } = this.#network.cell;
    const startsAllRound = controller !== undefined || !this.#rules.scanStartsFromTile;
    // The controller may be gone, and a node block may have taken its place.
    const heir = !startsAllRound && block ? askProxy(this.#table, index, block) : undefined;
    for (const side of SIDES.keys()) {
      const leadsOn = startsAllRound || heir?.canConduct?.(sideAt(side));
      const damaged = leadsOn && this.#cross(index, side);
      if (damaged) yield damaged;
    }
  }

  *#visit(targets: Iterable<ScanTarget>): Pausable {
    for (const { world, pos, side } of targets) {
      if (world.game !== this.#network.world.game) {
        throw new ModspecError('foreign-world', 'A node leads a scan to a world of another game.');
      }
      const cell = world.cells.find(pos);
      const damaged = cell && this.#enter(cell.index, side);
      if (damaged) yield damaged;
    }
  }

  #leadsOn({ index, node, block, enteredBy }: Arrival, side: Side): boolean {
    if (this.#isCovered(node, side)) return false;
    if (node.canConduct) return node.canConduct(side);
    if (side === enteredBy || !exposes(block, side)) return false;
    // The tile is asked again, even if it was dropped while the node waited for its turn.
    return askProxy(this.#table, index, block) === node;
  }

  #cross(from: number, side: number): Network | undefined {
    const index = this.#table.neighbourOf(from, side);
    return index === NO_CELL ? undefined : this.#enter(index, sideAt(oppositeIndex(side)));
  }

  /** Returns the network, if any, that has lost a block by it. */
  #enter(index: number, side: Side | undefined): Network | undefined {
    // Only a drop can change what was found. Fetching each node again from all six sides would be
    // most of the work in a network that does not fit in the processor's cache.
    if (!this.#hasDropped && this.#found.has(index)) return undefined;
    const block = this.#table.blocks[index];
    if (!block)
      return this.#table.cells[index]?.controller && this.#drop(index, 'second-controller');
    if (!exposes(block, side)) return undefined;
    const node = askProxy(this.#table, index, block);
    if (side && this.#isCovered(node, side)) return undefined;
    if (this.#rules.dropsNodesOfOtherNetworks && node.network && node.network !== this.#network) {
      return this.#drop(index, 'other-network');
    }
    if (this.#found.has(index)) return undefined;
    this.#found.add(index, node);
    this.#readAhead.advance();
    this.#queue.push({ index, node, block, enteredBy: side });
    if (!this.#network.graph.has(index)) this.#newcomers.push(node);
    return undefined;
  }

  #isCovered(node: NetworkNode, side: Side): boolean {
    return this.#rules.coversStopConduction && node.hasCover?.(side) === true;
  }

  #drop(index: number, reason: Drop['reason']): Network | undefined {
    if (this.#simulate || index === this.#network.cell.index) return undefined;
    this.#hasDropped = true;
    const cell = this.#table.cells[index] as Cell;
    const { world, pos } = cell;
    const damaged = world.removeBlock(cell);
    world.game.emit('drop', { world, pos, reason, by: this.#network });
    return damaged;
  }

  #finish(): void {
    const network = this.#network;
    network.graph = this.#found.trim();
    if (!this.#simulate) {
      for (const node of this.#newcomers) network.connect(node);
      const { indexes, nodes } = this.#previous;
      indexes.forEach((index, at) => {
        if (!this.#found.has(index)) network.disconnect(nodes[at] as NetworkNode);
      });
    }
    network.world.game.emit('scan', network);
  }
}
