import { diffAnimations } from '@modspec/geckolib-anim';
import type { Demo } from '../system.js';
import { formatChanges } from './changes.js';

const PATH = 'kubejs/assets/demo/animations/wolf.animation.json';

export const demo: Demo = {
  files: {
    [PATH]: `{
  "format_version": "1.8.0",
  "animations": {
    "wag": { "loop": true, "animation_length": 1, "bones": { "tail": { "rotation": {
      "0.0": { "post": [0, -30, 0], "lerp_mode": "catmullrom" },
      "0.5": { "post": [0, 30, 0], "lerp_mode": "catmullrom" },
      "1.0": { "post": [0, -30, 0], "lerp_mode": "catmullrom" }
    } } } },
    "pant": { "loop": true, "animation_length": 1, "bones": {
      "head": { "position": [0, "math.sin(query.anim_time * 360) * .25", 0] }
    } }
  }
}
`,
  },
  question: 'What would GeckoLib 5 change in the animations of the wolf?',
  answer: (pack) =>
    formatChanges(diffAnimations(pack.read(PATH), { from: '4.9.2', to: '5.5.3' }).changes),
};
