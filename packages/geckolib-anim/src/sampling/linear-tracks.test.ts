import fc from 'fast-check';
import { expect, test } from 'vitest';
import { animationsOf, withChannel } from '../files.fixture.js';
import { LinearTracks } from './linear-tracks.js';
import { Sampler } from './sampler.js';
import { Track } from './track.js';

test('the fast way gives the values of the general one, for times in any order', () => {
  const times = fc.uniqueArray(fc.integer({ min: -5, max: 60 }).filter(Boolean), {
    minLength: 1,
    maxLength: 30,
  });
  const ticks = fc.array(
    fc.integer({ min: -20, max: 260 }).map((half) => half / 2),
    { minLength: 10 },
  );
  fc.assert(
    fc.property(times, fc.boolean(), ticks, (tenths, isSorted, allTicks) => {
      const ordered = isSorted ? tenths.toSorted((left, right) => left - right) : tenths;
      const entries = ordered.map((time, key) => [
        (time / 10).toFixed(1),
        [key, Math.sin(key), -time],
      ]);
      const { bones } = animationsOf(
        withChannel('position', Object.fromEntries(entries)),
      ).animations.get('a')!;
      const track = new Track(bones[0]!.position, 'position', '4.9.2');
      const [linear, sampler] = [new LinearTracks([track]), new Sampler()];
      const [fast, general] = [new Float32Array(3), new Float32Array(3)];
      for (const tick of allTicks) {
        sampler.time = tick;
        linear.sample(sampler, fast);
        sampler.sampleTicks(track, general, 0);
        expect(fast).toEqual(general);
      }
    }),
  );
});
