import { defineDiagnostics } from '@modspec/core';

export const ENTITY_DATA_DIAGNOSTICS = defineDiagnostics({
  'entity-data/attachment-dropped': {
    severity: 'error',
    summary: 'A saved attachment cannot be loaded.',
    explanation:
      'Its type is not registered, has no serializer, or its serializer throws. The entity loads without it, and the next save erases it.',
    fix: 'Register the type under the saved name, with a serializer that reads the saved value.',
  },
  'entity-data/entry-replaced': {
    severity: 'warning',
    summary: 'Two entries share an id, and the game does not notice.',
    explanation:
      'Adding by type replaces an entry without a check, and an id outside 0 to 31 arrives on top of another. The mods then read values of each other, and crash later if the types differ.',
    fix: 'Move one of them to a free id.',
  },
  'entity-data/float-at-31': {
    severity: 'error',
    summary: 'A DataWatcher float has the id 31.',
    explanation:
      'Its header byte is 127, which ends the list. The client loses that entry and all after it, and from 1.7 on the left-over bytes disconnect it. Other types are fine at 31.',
    fix: 'Give the float another id.',
  },
  'entity-data/id-clash': {
    severity: 'error',
    summary: 'Two entries of one entity have the same id.',
    explanation:
      'An entity has the entries of its class and of all its ancestors, and the game crashes on making one with an id twice. With defineId this happens when a base class gets an id after its subclass has.',
    fix: 'Move one of them to a free id, or keep the value in an attachment.',
  },
  'entity-data/id-too-big': {
    severity: 'error',
    summary: 'An id is above the highest that can be sent.',
    explanation:
      'The game crashes above 31 for a DataWatcher, and above 254 for SynchedEntityData.',
    fix: 'Use a lower id, or keep the value in an attachment.',
  },
  'entity-data/id-wraps': {
    severity: 'warning',
    summary: 'A DataWatcher id is outside 0 to 31, and the game accepts it.',
    explanation:
      'Negative ids pass the check, and adding by type has none. Only the lowest five bits are sent, so the value arrives under another id.',
    fix: 'Use an id from 0 to 31.',
  },
  'entity-data/key-clash': {
    severity: 'warning',
    summary: 'Extended properties save a key that is in use.',
    explanation:
      "They all write into the entity's root compound, in no defined order. Both then load the value that was written last.",
    fix: "Save into a child compound named after the mod's id.",
  },
  'entity-data/load-order': {
    severity: 'warning',
    summary: 'A mod calls defineId on a class that it does not own.',
    explanation:
      'Ids are handed out in call order, on each side by itself. If the server and the client differ in their mods or their order, the client fails on a wrong type, or swaps values of equal types silently.',
    fix: 'Keep the value in an attachment, which goes by name.',
  },
  'entity-data/unknown-type': {
    severity: 'error',
    summary: 'A DataWatcher cannot send a value of this type.',
    explanation:
      'It knows byte, short, int, float, string, item and pos, and from 1.8 on rotations. Any other crashes the game.',
    fix: 'Use a byte for a boolean, a float for a double, and two ints for a long.',
  },
});
