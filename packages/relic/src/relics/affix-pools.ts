import type { RelicAffix } from '../content/affix.js';
import type { RealmRules } from '../database/versions.js';
import { WeightedPool } from '../random/weighted-pool.js';
import { compareIds, type EntryId } from '../registry/registry-type.js';

/** What can roll on one relic type. */
export interface TypePools {
  readonly ordinary: WeightedPool<RelicAffix>;
  readonly implicit: WeightedPool<RelicAffix>;
}

/** The live affixes, sorted once by type: the game filters them anew for each draw. */
export class AffixPools {
  /** An implicit affix without `relic_type`, which makes every roll fail. */
  readonly untypedImplicit: RelicAffix | undefined;
  readonly #ordinary = new Map<EntryId, RelicAffix[]>();
  readonly #implicit = new Map<EntryId, RelicAffix[]>();
  readonly #pools = new Map<EntryId, TypePools>();

  constructor(affixes: readonly RelicAffix[], { hasImplicits }: RealmRules) {
    for (const affix of affixes) {
      const byType = hasImplicits && affix.implicit ? this.#implicit : this.#ordinary;
      const siblings = byType.get(affix.relic_type);
      if (siblings) siblings.push(affix);
      else byType.set(affix.relic_type, [affix]);
    }
    this.untypedImplicit = this.#implicit.get(null)?.[0];
  }

  ordinaryOf(type: EntryId): readonly RelicAffix[] {
    return this.#ordinary.get(type) ?? [];
  }

  of(type: EntryId): TypePools {
    return this.#pools.get(type) ?? this.#build(type);
  }

  #build(type: EntryId): TypePools {
    const weightOf = ({ weight }: RelicAffix): number => weight;
    const implicits = [...new Set(['', type])]
      .flatMap((each) => this.#implicit.get(each) ?? [])
      .sort((left, right) => compareIds(left.id, right.id));
    const pools = {
      ordinary: new WeightedPool(this.ordinaryOf(type), weightOf),
      implicit: new WeightedPool(implicits, weightOf),
    };
    this.#pools.set(type, pools);
    return pools;
  }
}
