import { defineDiagnostics } from '@modspec/core';

export const MODEL_CODES = defineDiagnostics({
  'geckolib-anim/flat-cube': {
    severity: 'info',
    summary: 'A cube has no thickness.',
    explanation:
      'GeckoLib 3 and 4 keep its four faces without area, and GeckoLib 5 drops them. Its two flat faces lie in one plane, and may flicker.',
    fix: 'If it flickers, give it an "inflate" of 0.01.',
  },
  'geckolib-anim/fractional-box-uv': {
    severity: 'info',
    summary: 'A cube with box UV has a size that is no whole number.',
    explanation: 'The size is rounded down for the texture, so that a side below 1 gets no pixels.',
    fix: 'Use whole sizes with "inflate", or UV for each face.',
  },
  'geckolib-anim/ignored-mirror': {
    severity: 'warning',
    summary: 'A bone is mirrored, but its cubes are not.',
    explanation:
      'Before version 5, GeckoLib reads "mirror" on cubes only, so the texture is flipped against the editor.',
    fix: 'Put "mirror": true on each cube.',
  },
  'geckolib-anim/invalid-model': {
    severity: 'error',
    summary: 'A model lacks something, or has a value of the wrong type.',
    explanation:
      'Every fault fails the whole file, and before version 5 the resource reload with it.',
    fix: 'Correct the bone that the message names, or export the model again.',
  },
  'geckolib-anim/model-format': {
    severity: 'info',
    summary: 'A model has another format than 1.12.0.',
    explanation: 'GeckoLib 4 logs a warning and loads it. GeckoLib 3 refuses it.',
    fix: 'Set "format_version" to "1.12.0".',
  },
  'geckolib-anim/negative-size': {
    severity: 'info',
    summary: 'A cube has a negative size.',
    explanation: 'It is drawn inside out, and so lit from the wrong side.',
    fix: 'Unless that is meant, move the origin and make the size positive.',
  },
  'geckolib-anim/own-parent': {
    severity: 'error',
    summary: 'A bone is its own parent.',
    explanation:
      'The model fails to load. It usually comes from a bone that has the name of its parent.',
    fix: 'Give every bone a name of its own.',
  },
  'geckolib-anim/unknown-parent': {
    severity: 'error',
    summary: 'The parent of a bone does not exist.',
    explanation: 'The model fails to load.',
    fix: 'Correct the name, or remove "parent".',
  },
  'geckolib-anim/vanished-bone': {
    severity: 'warning',
    summary: 'A bone is left out of its model.',
    explanation:
      'Bones whose parents form a cycle vanish silently, and of two bones with one name and one parent only the later stays.',
    fix: 'Give every bone a name of its own, and a parent that leads to a root.',
  },
});
