import { compareStrings } from '@modspec/core';
import { defineKind } from '@modspec/spec';
import { StorageGame, type BlockPos, type World } from '@modspec/storage-network';
import * as z from 'zod';
import { nodeTypes, step, versions } from './fields.js';
import { defineType, type ValueNode } from './node-types.js';
import { savedEntry, toFile } from './saved-file.js';
import { runStep, type Scene } from './steps.js';

/** Ticking or scanning this many nodes counts as one step against the limit. */
const NODES_IN_A_STEP = 16;

const config = z.strictObject({
  capacity: z.int32(),
  baseUsage: z.int32(),
  relayUsage: z.int32(),
  usesEnergy: z.boolean(),
});

export const world = defineKind({
  versions,
  given: z.strictObject({
    types: nodeTypes,
    config: config.partial().optional(),
    saved: z.array(savedEntry).optional(),
  }),
  step,
  run({ version, given, when, spend, reject }) {
    const game = new StorageGame({ version, config: given.config });
    const world = game.getWorld();
    // A case has only the types that it lists, so the mod's own relays must not load.
    game.registry.add('relay', () => {
      throw new Error('not among given.types');
    });
    const blocks = new Map(
      Array.from(given.types ?? [], ([id, type]) => [id, defineType(id, type, game.registry)]),
    );
    if (given.saved) world.manager.load(toFile(given.saved));

    let stepEvents: string[] = [];
    const note = (name: string, pos: BlockPos): number => stepEvents.push(`${name} ${pos.join()}`);
    game.on('create', ({ pos }) => note('create', pos));
    game.on('connect', ({ pos }) => note('connect', pos));
    game.on('disconnect', ({ pos }) => note('disconnect', pos));
    game.on('drop', ({ pos }) => note('drop', pos));
    game.on('scan', ({ members }) => spend(Math.ceil(members.length / NODES_IN_A_STEP)));

    const reports: Pick<Scene, 'scans' | 'saves'> = { scans: [], saves: [] };
    let mostNodes = 1 + (given.saved?.length ?? 0);
    const events = when.map((each, index) => {
      if ('place' in each || 'swap' in each || 'setNode' in each) mostNodes++;
      stepEvents = [];
      runStep(each, {
        world,
        blocks,
        ...reports,
        spendPasses: (count) => spend(count * Math.ceil(mostNodes / NODES_IN_A_STEP)),
        reject: (reason) => reject(reason, ['when', index]),
      });
      return stepEvents.sort();
    });
    return { events, ...describeWorld(world), ...reports };
  },
});

function describeWorld({ networks, manager }: World): object {
  const controllers = networks.map(({ pos, energy, energyUsage, members }) => ({
    at: pos.join(),
    energy,
    usage: energyUsage,
    members: members.map((member) => member.pos.join()).sort(),
  }));
  const nodes = (manager.nodes as ValueNode[]).map(({ pos, id, network, value }) => ({
    at: pos.join(),
    id,
    network: network?.pos.join() ?? null,
    value,
  }));
  return { controllers: controllers.sort(byPos), nodes: nodes.sort(byPos), dirty: manager.dirty };
}

function byPos(left: { at: string }, right: { at: string }): number {
  return compareStrings(left.at, right.at);
}
