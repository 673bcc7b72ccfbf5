export type { AnimationState, Facts } from '../playback/animation-state.js';
export type { ControllerEvents, KeyframeEvent } from '../playback/events.js';
export type { AnimatableManager } from '../playback/manager.js';
export { RawAnimation, type Stage } from '../playback/raw-animation.js';
export type { ArmorSlot, ItemStack, ItemView, Perspective } from '../triggers/item.js';
export {
  GeoClient,
  GeoServer,
  type TriggerMessage,
  type TriggerTarget,
} from '../triggers/network.js';
export type { TriggerResult } from '../triggers/result.js';
export { AnimationController } from './controller.js';
export type { AnimationControllerOptions, AnimationHandler, PlayState } from './controller.js';
export { DefaultAnimations } from './default-animations.js';
export { GeoBlockEntity, GeoEntity } from './entity.js';
export { GeoItem } from './item.js';
export { GeoModel, type GeoModelOptions } from './model.js';
