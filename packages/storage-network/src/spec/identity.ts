import { defineKind } from '@modspec/spec';
import {
  getNetworkNodeHashCode,
  isNetworkNodeEqual,
  packPos,
  StorageGame,
  unpackPos,
  type NetworkNode,
} from '@modspec/storage-network';
import * as z from 'zod';
import { nodeTypes, position, versions } from './fields.js';
import { defineType } from './node-types.js';

const node = z.strictObject({ id: z.string(), at: position, dimension: z.int32().optional() });

export const identity = defineKind({
  versions,
  given: z.strictObject({ types: nodeTypes, a: node, b: node }),
  run({ version, given }) {
    const game = new StorageGame({ version });
    function create({ id, at, dimension }: z.infer<typeof node>): NetworkNode {
      const type = given.types?.get(id) ?? { class: 'plain' };
      return defineType(id, type, game.registry).createNode(game.getWorld(dimension), at);
    }
    const a = create(given.a);
    const packed = packPos(a.pos);
    return {
      equal: isNetworkNodeEqual(a, create(given.b)),
      hash: getNetworkNodeHashCode(a),
      packed: String(packed),
      unpacked: unpackPos(packed).join(),
    };
  },
});
