import { StartUpFault } from './fault.js';
import { expectLeaf, flag, trimmed } from './shape.js';
import type { Element } from './xml.js';

/** What conditions ask about. Whatever is left out is unknown, and gives a warning where it matters. */
export interface GameEnvironment {
  /** The ids of all loaded mods. */
  readonly mods?: readonly string[];
  readonly items?: readonly string[];
  /** The ids of dark steel upgrades. */
  readonly upgrades?: readonly string[];
  /** The booleans of Ender IO's own config, by `section:name` with the section in lower case. */
  readonly settings?: Readonly<Record<string, boolean>>;
}

export type Truth = boolean | 'unknown';

export const CONDITION_ELEMENTS = ['dependency', 'config'];

const LONGEST_ID = 64;
const ALWAYS_LOADED = ['minecraft', 'forge', 'enderio', 'endercore'];

export function allHold(truths: readonly Truth[]): Truth {
  if (truths.includes(false)) return false;
  return truths.includes('unknown') ? 'unknown' : true;
}

export function readCondition(element: Element, environment: GameEnvironment): Truth {
  return element.name === 'config'
    ? readConfig(element, environment)
    : readDependency(element, environment);
}

function readDependency(element: Element, { mods, items, upgrades }: GameEnvironment): Truth {
  expectLeaf(element, ['mod', 'item', 'upgrade', 'reverse']);
  const mod = readId(element, 'mod');
  const item = trimmed(element, 'item');
  const upgrade = readId(element, 'upgrade');
  if (!mod && !item && !upgrade) {
    const hint = 'Give it a mod, item or upgrade.';
    throw new StartUpFault('bad-dependency', element.place(), 'the dependency names nothing', hint);
  }
  const holds = allHold([
    mod && !mods && ALWAYS_LOADED.includes(mod) ? true : exists(mod, mods),
    exists(item, items),
    exists(upgrade, upgrades),
  ]);
  return holds === 'unknown' ? holds : holds !== flag(element, 'reverse');
}

function exists(id: string | undefined, known: readonly string[] | undefined): Truth {
  return id === undefined || (known?.includes(id) ?? 'unknown');
}

function readId(element: Element, attribute: string): string | undefined {
  const id = trimmed(element, attribute);
  if (id === undefined || (id === id.toLowerCase() && id.length <= LONGEST_ID)) return id;
  const hint = `Write it in lower case, in at most ${LONGEST_ID} characters.`;
  const cause = `"${id}" is no valid ${attribute} id`;
  throw new StartUpFault('bad-dependency', element.place(attribute), cause, hint);
}

function readConfig(element: Element, { settings }: GameEnvironment): Truth {
  expectLeaf(element, ['section', 'name', 'value']);
  const [section, name] = [trimmed(element, 'section'), trimmed(element, 'name')];
  const hint = "Name a boolean of Ender IO's config by its section and name.";
  if (!section || !name) {
    const cause = `<config> has no ${section ? 'name' : 'section'}`;
    throw new StartUpFault('bad-config', element.place(), cause, hint);
  }
  if (!settings) return 'unknown';
  const setting = `${section.toLowerCase()}:${name}`;
  if (setting in settings) return settings[setting] === flag(element, 'value');
  throw new StartUpFault('bad-config', element.place(), `there is no setting ${setting}`, hint);
}
