import type { DataWatcherVersion, WatcherType } from '../watcher/rules.js';
import type { ModFields, SynchedField, WatcherField } from './plan.js';

export const VANILLA = 'minecraft';

type TypesById = Readonly<Record<number, WatcherType>>;

const BEFORE_1_8: Readonly<Record<string, TypesById>> = {
  Entity: { 0: 'byte', 1: 'short' },
  EntityLivingBase: { 6: 'float', 7: 'int', 8: 'byte', 9: 'byte' },
  EntityLiving: { 10: 'string', 11: 'byte' },
  EntityAgeable: { 12: 'int' },
  EntityPlayer: { 16: 'byte', 17: 'float', 18: 'int' },
};

const WATCHER_IDS: Readonly<Record<DataWatcherVersion, typeof BEFORE_1_8>> = {
  '1.6.2': BEFORE_1_8,
  '1.7.10': BEFORE_1_8,
  '1.8': {
    ...BEFORE_1_8,
    Entity: { ...BEFORE_1_8['Entity'], 2: 'string', 3: 'byte', 4: 'byte' },
    EntityLiving: { 15: 'byte' },
    EntityAgeable: { 12: 'byte' },
    EntityPlayer: { ...BEFORE_1_8['EntityPlayer'], 10: 'byte' },
  },
};

export function vanillaWatcherFields(version: DataWatcherVersion): ModFields<WatcherField> {
  return {
    id: VANILLA,
    classes: {
      EntityLivingBase: 'Entity',
      EntityLiving: 'EntityLivingBase',
      EntityAgeable: 'EntityLiving',
      EntityPlayer: 'EntityLivingBase',
    },
    fields: Object.entries(WATCHER_IDS[version]).flatMap(([className, types]) =>
      Object.entries(types).map(([id, type]) => ({
        name: 'built-in',
        class: className,
        type,
        id: Number(id),
      })),
    ),
  };
}

const SYNCHED_COUNTS = { Entity: 8, LivingEntity: 7, Mob: 1, AgeableMob: 1, Player: 6 };

export function vanillaSynchedFields(): ModFields<SynchedField> {
  return {
    id: VANILLA,
    classes: {
      LivingEntity: 'Entity',
      Mob: 'LivingEntity',
      AgeableMob: 'Mob',
      Player: 'LivingEntity',
    },
    fields: Object.entries(SYNCHED_COUNTS).flatMap(([className, length]) =>
      Array.from({ length }, () => ({ name: 'built-in', class: className, type: 'unknown' })),
    ),
  };
}
