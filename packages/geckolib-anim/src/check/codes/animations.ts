import { defineDiagnostics } from '@modspec/core';

export const ANIMATION_CODES = defineDiagnostics({
  'geckolib-anim/catmullrom-curve': {
    severity: 'info',
    summary: 'A catmullrom keyframe does not follow the curve that the editor shows.',
    explanation:
      'GeckoLib takes the start of each stretch for the point before it, so the curve has a corner at every keyframe.',
    fix: 'If the difference shows, add keyframes or use an easeInOut easing.',
  },
  'geckolib-anim/catmullrom-expression': {
    severity: 'warning',
    summary: 'An expression stands beside a catmullrom rotation.',
    explanation:
      'GeckoLib 4 uses the outer points of the curve without turning their degrees into radians if they are expressions. The bone spins wildly.',
    fix: 'Use numbers in and around the keyframe, or another easing.',
  },
  'geckolib-anim/default-step': {
    severity: 'info',
    summary: 'The easing step has no argument.',
    explanation:
      'It then makes two steps, and jumps half way at half time. It does not hold the earlier value, as the step of Bedrock does.',
    fix: 'To hold a value, repeat it just before the next keyframe.',
  },
  'geckolib-anim/dropped-animation': {
    severity: 'error',
    summary: 'An animation has a fault, so GeckoLib leaves it out.',
    explanation:
      'The other animations of the file load. The log names the animation but not its file, and whatever asks for it plays nothing. For 3.1.40 and 4.8.4 an invalid expression is only a warning, as the corner cases of their Molang are unknown.',
    fix: 'Correct the keyframe that the message names.',
  },
  'geckolib-anim/emptied-channel': {
    severity: 'warning',
    summary: 'A channel silently loses all its keyframes.',
    explanation:
      'GeckoLib 5 does this if its times are out of order or negative. GeckoLib 3 does it for any fault, such as pre and post keyframes, catmullrom or an unknown easing. The rest of the animation plays.',
    fix: 'Correct the keyframe that the message names.',
  },
  'geckolib-anim/file-name': {
    severity: 'info',
    summary: 'A file does not have the usual ending.',
    explanation:
      'GeckoLib 4 loads it, and logs a warning. With the ending of the other kind of file it is an error.',
    fix: 'End animation files in .animation.json, and models in .geo.json.',
  },
  'geckolib-anim/ignored-easing': {
    severity: 'warning',
    summary: 'An easing stands where GeckoLib does not read it.',
    explanation:
      'Version 4 reads "easing" only beside "vector", and "lerp_mode" only beside "post". Version 5 applies both to "vector" only, so the smooth keyframes that Blockbench writes are linear there.',
    fix: 'Write {"vector": […], "easing": "…"}, which every version reads.',
  },
  'geckolib-anim/ignored-setting': {
    severity: 'info',
    summary: 'A setting of Bedrock has no effect.',
    explanation:
      'GeckoLib ignores anim_time_update, blend_weight, start_delay, loop_delay, override_previous_animation and relative_to. Version 5 rejects the file if one of them is a list or an object.',
    fix: 'Remove it, and set speed and order on the controllers.',
  },
  'geckolib-anim/invalid-json': {
    severity: 'error',
    summary: 'An animation or model file is no strict JSON.',
    explanation:
      'Comments, trailing commas and UTF-16 are not allowed. In 4.9.2 one such animation file silently takes files of other mods with it; a model fails the reload; version 5 skips the file.',
    fix: 'Correct the place that the message names, and save as UTF-8.',
  },
  'geckolib-anim/invalid-structure': {
    severity: 'error',
    summary: 'A fault loses a whole animation file.',
    explanation:
      'Every version needs the object "animations". GeckoLib 5 also rejects the file for a missing format_version, a relative_to, or a malformed keyframe or effect in any animation. 4.8.4 fails the reload for every fault but an invalid expression.',
    fix: 'Correct the place that the message names.',
  },
  'geckolib-anim/late-first-keyframe': {
    severity: 'info',
    summary: 'A channel starts after time 0.',
    explanation:
      'Its first value holds until then. The bone does not move there from its rest pose.',
    fix: 'Add a keyframe at time 0 if it should.',
  },
  'geckolib-anim/missing-bone': {
    severity: 'warning',
    summary: 'An animation names a bone that its model lacks.',
    explanation:
      'GeckoLib skips the bone, or crashes if the mod asks for that. Names are case-sensitive. modspec pairs files by their names, so the mod may use another model.',
    fix: 'Rename the bone in one of the files, or remove its keyframes.',
  },
  'geckolib-anim/miswired-easing': {
    severity: 'info',
    summary: 'easeInQuint is the same as easeInQuart.',
    explanation:
      'Since version 4 it uses the fourth power. easeOutQuint and easeInOutQuint use the fifth.',
    fix: 'Write easeInQuart to see in the editor what the game shows.',
  },
  'geckolib-anim/misspelt-key': {
    severity: 'warning',
    summary: 'A key of an animation or bone looks misspelt.',
    explanation:
      'GeckoLib silently ignores a key that it does not know, with everything under it. Letter case counts.',
    fix: 'Correct the key.',
  },
  'geckolib-anim/never-loaded': {
    severity: 'warning',
    summary: 'GeckoLib will not find a file.',
    explanation:
      'Minecraft ignores a path with capitals or spaces, and GeckoLib reads only names that end in .json. Versions 3 and 4 look in animations/ and geo/, and version 5 in geckolib/animations/ and geckolib/models/.',
    fix: 'Rename or move the file.',
  },
  'geckolib-anim/no-length': {
    severity: 'info',
    summary: 'An animation has no animation_length.',
    explanation:
      'It lasts until its last keyframe, and effects do not count. Without a keyframe after time 0 it never ends, so a chain never goes on and a trigger never finishes.',
    fix: 'Add "animation_length" if it should end.',
  },
  'geckolib-anim/past-the-end': {
    severity: 'info',
    summary: 'A keyframe or effect lies after the end of its animation.',
    explanation: 'The animation ends or loops before it is reached.',
    fix: 'Raise "animation_length", or move it.',
  },
  'geckolib-anim/render-crash': {
    severity: 'error',
    summary: 'An animation loads, but throws when it is played.',
    explanation:
      'That happens for the easing step with fewer than 2 steps, for an unknown function behind a sign, as in -5(x), and for a lone semicolon.',
    fix: 'Correct the keyframe that the message names.',
  },
  'geckolib-anim/repeated-key': {
    severity: 'warning',
    summary: 'An animation, bone or keyframe is written twice.',
    explanation: 'The last one wins, in the place of the first.',
    fix: 'Remove or rename one of them.',
  },
  'geckolib-anim/unknown-easing': {
    severity: 'warning',
    summary: 'An easing does not exist.',
    explanation: 'The keyframe is linear, unless a mod registers that name.',
    fix: 'Use one of the names that Blockbench offers.',
  },
  'geckolib-anim/unknown-loop': {
    severity: 'warning',
    summary: 'A loop type does not exist.',
    explanation: 'The animation plays once, unless a mod registers that name. Letter case matters.',
    fix: 'Write true, false or "hold_on_last_frame".',
  },
  'geckolib-anim/unsorted-times': {
    severity: 'warning',
    summary: 'The times of a channel are out of order.',
    explanation:
      'GeckoLib 3 and 4 keep the order of the file, so keyframes are skipped or the bone jumps. A key that is no number counts as time 0.',
    fix: 'Sort the keyframes by time.',
  },
});
