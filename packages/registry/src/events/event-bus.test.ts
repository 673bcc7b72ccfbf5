import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Event, EventBus, GenericEvent, loadMods, subscribeEvent } from '../index.js';
import { codeOf } from '../testing.fixture.js';

class LivingEvent extends Event {}
class HurtEvent extends LivingEvent {
  static override readonly isCancelable = true;
}

test('a canceled event reaches only those who ask for it', () => {
  const bus = new EventBus();
  const heard: string[] = [];
  bus.addListener(HurtEvent, (event) => event.setCanceled(true), { priority: 'HIGH' });
  bus.addListener(LivingEvent, () => heard.push('plain'));
  bus.addListener(LivingEvent, () => heard.push('curious'), { receiveCanceled: true });
  expect(bus.post(new HurtEvent())).toBe(true);
  expect(heard).toEqual(['curious']);
});

test('an annotated method can be unregistered', () => {
  const bus = new EventBus();
  const method = subscribeEvent(HurtEvent, (event) => event.setCanceled(true));
  bus.register(method);
  expect(bus.post(new HurtEvent())).toBe(true);
  bus.unregister(method);
  expect(bus.post(new HurtEvent())).toBe(false);
});

test("a game's bus is stopped until loading ends", () => {
  let heard = 0;
  const { value: game } = loadMods([
    {
      id: 'mod',
      construct({ gameBus }) {
        gameBus.addListener(LivingEvent, () => heard++);
        gameBus.post(new LivingEvent());
      },
    },
  ]);
  expect(heard).toBe(0);
  game.gameBus.post(new LivingEvent());
  expect(heard).toBe(1);
});

test('NeoForge has no generic events', () => {
  const { gameBus } = loadMods([], { version: 'neoforge-1.21.1' }).value;
  expect(codeOf(() => gameBus.addGenericListener(GenericEvent, String, () => {}))).toBe(
    'not-in-version',
  );
});

test('listeners run by priority, then by class, then as added', () => {
  const priorities = ['HIGHEST', 'HIGH', 'NORMAL', 'LOW', 'LOWEST'] as const;
  const classes = [HurtEvent, LivingEvent, Event];
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(4), fc.nat(2))), (listeners) => {
      const bus = new EventBus();
      const ranks: number[] = [];
      listeners.forEach(([priority, depth], index) => {
        const rank = priority * 10_000 + depth * 1000 + index;
        const options = { priority: priorities[priority] };
        bus.addListener(classes[depth] ?? Event, () => ranks.push(rank), options);
      });
      bus.post(new HurtEvent());
      expect(ranks).toHaveLength(listeners.length);
      expect(ranks).toEqual(ranks.toSorted((left, right) => left - right));
    }),
    { seed: 6 },
  );
});
