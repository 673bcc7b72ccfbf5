import type { GeckolibVersion } from '../version.js';

/** Where the versions read a model differently. */
export interface ModelRules {
  readonly requiredFormat: string | undefined;
  readonly logsOtherFormats: boolean;
  /** The key that every bone must have. */
  readonly boneNeeds: 'pivot' | 'name';
  readonly defaultTextureSize: number | undefined;
  readonly cubesInheritMirror: boolean;
  readonly dropsEdgesOfFlatCubes: boolean;
  readonly readsNeverRender: boolean;
  readonly readsLocators: boolean;
}

const VERSION_4: ModelRules = {
  requiredFormat: undefined,
  logsOtherFormats: true,
  boneNeeds: 'pivot',
  defaultTextureSize: undefined,
  cubesInheritMirror: false,
  dropsEdgesOfFlatCubes: false,
  readsNeverRender: true,
  readsLocators: false,
};

export const MODEL_RULES: Readonly<Record<GeckolibVersion, ModelRules>> = {
  '3.1.40': { ...VERSION_4, requiredFormat: '1.12.0' },
  '4.8.4': VERSION_4,
  '4.9.2': VERSION_4,
  '5.5.3': {
    requiredFormat: undefined,
    logsOtherFormats: false,
    boneNeeds: 'name',
    defaultTextureSize: 16,
    cubesInheritMirror: true,
    dropsEdgesOfFlatCubes: true,
    readsNeverRender: false,
    readsLocators: true,
  },
};
