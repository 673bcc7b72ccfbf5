import type { DroppedFile } from '../ui/dropped-files.js';

/** A small pack with a mistake in each file. */
const FILES = {
  'config/enderio/recipes/user/machines.xml': `<recipes>
  <capacitor key="enderio:block_sag_mill/bufer" base="250000" scaler="POWER"/>
</recipes>`,
  'scripts/capacitors.zs': 'val turbo = <minecraft:blaze_rod>.withTag({eiocap: {level: 4}});',
  'resourcepacks/pets/assets/pets/animations/fox.animation.json': `{
  "format_version": "1.8.0",
  "animations": {
    "wag": {
      "animation_length": 1,
      "bones": { "tail": { "rotation": [0, "math.sin(query.anim_time * 360) *", 0] } }
    }
  }
}`,
};

export const EXAMPLE_PACK: readonly DroppedFile[] = Object.entries(FILES).map(([path, text]) => ({
  path: `example-pack/${path}`,
  file: new File([text], path),
}));
