import type { GeckolibVersion } from '../version.js';

const DIRECTIONS = ['In', 'Out', 'InOut'] as const;
const CURVES = [
  'Sine', 'Quad', 'Cubic', 'Quart', 'Quint', 'Expo', 'Circ', 'Back', 'Elastic', 'Bounce',
] as const; // prettier-ignore

type Direction = (typeof DIRECTIONS)[number];
type CurveName = (typeof CURVES)[number];

export type EasingName = 'linear' | 'step' | 'catmullrom' | `ease${Direction}${CurveName}`;

export interface Easing {
  readonly name: EasingName;
  readonly direction: Direction;
  readonly curve: CurveName | 'Linear' | 'Step' | 'CatmullRom';
  /** GeckoLib 3 rounds the angles of Sine and Elastic to floats, but not Bounce's fractions. */
  readonly isVersion3: boolean;
}

export const LINEAR: Easing = {
  name: 'linear',
  direction: 'In',
  curve: 'Linear',
  isVersion3: false,
};

function easingsOf(isVersion3: boolean): ReadonlyMap<string, Easing> {
  const curves = DIRECTIONS.flatMap((direction) =>
    CURVES.map((curve): Easing => {
      const name = `ease${direction}${curve}` as const;
      // Since version 4, easeInQuint is wired to the fourth power.
      const isMiswired = name === 'easeInQuint' && !isVersion3;
      return { name, direction, curve: isMiswired ? 'Quart' : curve, isVersion3 };
    }),
  );
  const all: Easing[] = [
    LINEAR,
    { name: 'step', direction: 'In', curve: 'Step', isVersion3 },
    { name: 'catmullrom', direction: 'InOut', curve: 'CatmullRom', isVersion3 },
    ...curves,
  ];
  return new Map(all.map((easing) => [easing.name.toLowerCase(), easing]));
}

const [VERSION_3, LATER] = [easingsOf(true), easingsOf(false)];

export const EASING_NAMES: readonly EasingName[] = [...LATER.values()].map(({ name }) => name);

/** An easing by its name in any letter case. `none` is `linear`. */
export function findEasingName(written: string): EasingName | undefined {
  const name = written.toLowerCase();
  return name === 'none' ? 'linear' : LATER.get(name)?.name;
}

export function getEasing(name: EasingName, version: GeckolibVersion): Easing {
  return (version === '3.1.40' ? VERSION_3 : LATER).get(name.toLowerCase()) ?? LINEAR;
}
