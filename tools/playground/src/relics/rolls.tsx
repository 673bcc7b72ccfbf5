import { JavaRandom } from '@modspec/core';
import { relicTooltip, rollRelic } from '@modspec/relic';
import type {
  ForcedRoll,
  RelicDatabase,
  RelicLanguage,
  TextFormat,
  TooltipLine,
} from '@modspec/relic';
import type { JSX } from 'preact';
import { messageOf } from '../ui/problem.js';

interface RollsProps {
  readonly database: RelicDatabase;
  readonly language: RelicLanguage;
  readonly seed: bigint;
  readonly forced: ForcedRoll;
}

const ROLL_COUNT = 6;

const COLOURS: Partial<Record<TextFormat, string>> = {
  GOLD: '#ffaa00',
  GRAY: '#aaaaaa',
  BLUE: '#8080ff',
  GREEN: '#55ff55',
  AQUA: '#55ffff',
  RED: '#ff5555',
  LIGHT_PURPLE: '#ff55ff',
  DARK_PURPLE: '#c455e0',
  YELLOW: '#ffff55',
};

export function Rolls({ database, language, seed, forced }: RollsProps): JSX.Element {
  const random = new JavaRandom(seed);
  function roll(): JSX.Element | JSX.Element[] {
    try {
      return relicTooltip(database, rollRelic(database, { ...forced, random }), { language }).map(
        showLine,
      );
    } catch (error) {
      return <p>The drop is lost. {messageOf(error)}</p>;
    }
  }
  return (
    <ol class="tooltips" aria-label="Rolls">
      {Array.from({ length: ROLL_COUNT }, (_, index) => (
        <li key={index}>{roll()}</li>
      ))}
    </ol>
  );
}

function showLine(line: TooltipLine, index: number): JSX.Element {
  const color = line.kind === 'rarity' ? COLOURS[line.color] : undefined;
  return (
    <p key={index} class={line.kind} style={{ color }}>
      {line.text}
    </p>
  );
}
