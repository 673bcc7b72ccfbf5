export type { AnimationState, Facts } from '../playback/animation-state.js';
export type { ControllerEvents, KeyframeEvent } from '../playback/events.js';
export type { AnimatableManager } from '../playback/manager.js';
export type { Stage } from '../playback/raw-animation.js';
export { AnimationBuilder } from './animation-builder.js';
export { AnimationController } from './controller.js';
export type {
  AnimationControllerOptions,
  AnimationHandler,
  ControllerState,
  PlayState,
} from './controller.js';
export { GeoEntity } from './entity.js';
export { GeoItem } from './item.js';
export { GeoModel, type GeoModelOptions } from './model.js';
export { GeckoLibNetwork, type SyncMessage } from './network.js';
export { getIDFromStack, type ItemStack } from './stack.js';
