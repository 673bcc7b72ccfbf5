export { GECKOLIB_DIAGNOSTICS } from './check/catalog.js';
export { checkGeckolibFiles, type GeckolibCheckOptions } from './check/check-packs.js';
export { inferGeckolibVersion } from './check/infer-version.js';
export { diffAnimations } from './diff/diff-animations.js';
export type { AnimationChange, AnimationDiff, DiffOptions } from './diff/diff-animations.js';
export { ease, type EaseOptions } from './easing/ease.js';
export { EASING_NAMES, findEasingName, type EasingName } from './easing/easings.js';
export { CHANNELS } from './files/animation.js';
export type {
  Animation,
  BakedAnimations,
  BoneAnimation,
  Channel,
  InstructionMarker,
  Keyframe,
  KeyframeValue,
  LoopType,
  Marker,
  ParticleMarker,
  SoundMarker,
} from './files/animation.js';
export type { FileContent, LoadOptions } from './files/game-file.js';
export { loadAnimations, type LoadAnimationsOptions } from './files/load-animations.js';
export { loadModel } from './model/load-model.js';
export type { BakedGeoModel, Bone, Cube, Face, Quad, Vertex } from './model/model.js';
export { Pose, type BoneTransform } from './model/pose.js';
export { QuadMesh } from './model/quad-mesh.js';
export type { MolangExpression } from './molang/expression.js';
export { Molang, type MolangOptions } from './molang/molang.js';
export { sampleChannel, samplePose } from './sampling/sample.js';
export { PERSPECTIVES } from './triggers/item.js';
export type { Vector3 } from './units.js';
export { GECKOLIB_VERSIONS, type GeckolibVersion } from './version.js';
