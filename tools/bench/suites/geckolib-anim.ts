import { getHeapStatistics } from 'node:v8';
import { Molang, type Pose } from '@modspec/geckolib-anim';
import * as v4 from '@modspec/geckolib-anim/v4';
import * as v5 from '@modspec/geckolib-anim/v5';
import * as peer from 'molang';
import type { Benchmark, Measurement, Workload } from '../benchmark.js';
import { median } from '../timing.js';
import { createMixer, loadClips, type ClipShape } from './geckolib-anim/clips.js';

interface Entity {
  render(age: number): Pose;
}

/** The package's own types do not resolve. */
const { Molang: PeerMolang } = peer as unknown as {
  Molang: new (queries: object, options: object) => { parse(text: string): { eval(): number } };
};

const LARGE: ClipShape = { bones: 30, keys: 8 };
const RICH: ClipShape = { ...LARGE, isRich: true };
const SMALL: ClipShape = { bones: 20, keys: 5 };
const FRAMES = 120;
const TICKS_PER_FRAME = 20 / 60;
/** A new entity then takes over: version 5 holds an age in a float, which grows too coarse. */
const LONGEST_AGE = 100_000;
const INSTANCES = 10_000;

const EXPRESSIONS = Array.from({ length: 1000 }, (_, index) => {
  const wave = `math.${index % 2 ? 'sin' : 'cos'}(query.anim_time * ${90 + index} - ${index % 180})`;
  return `${(index % 41) - 20} + ${wave} * ${1 + (index % 17) / 4}`;
});

/** Gives a maker of entities that share one model. Each animation has a controller. */
function entities4(shape: ClipShape, names = ['first']): () => Entity {
  const model = new v4.GeoModel({ animations: loadClips(shape, '4.9.2') });
  const options = names.map(loopingOptions);
  const controllers = (): v4.AnimationController[] =>
    options.map((each) => new v4.AnimationController(each));
  return () => new v4.GeoEntity(model, { controllers });
}

function entities5(shape: ClipShape, names = ['first']): () => Entity {
  const model = new v5.GeoModel({ animations: loadClips(shape, '5.5.3') });
  const options = names.map(loopingOptions);
  const controllers = (): v5.AnimationController[] =>
    options.map((each) => new v5.AnimationController(each));
  return () => new v5.GeoEntity(model, { controllers });
}

function loopingOptions(name: string): {
  name: string;
  handler: (state: { setAndContinue(chain: v4.RawAnimation): 'CONTINUE' }) => 'CONTINUE';
} {
  const chain = v4.RawAnimation.begin().thenLoop(name);
  return { name, handler: (state) => state.setAndContinue(chain) };
}

function frames(create: () => Entity): Workload {
  let entity = create();
  let frame = 0;
  return {
    operations: FRAMES,
    run() {
      if (frame * TICKS_PER_FRAME > LONGEST_AGE) [entity, frame] = [create(), 0];
      let sum = 0;
      for (const end = frame + FRAMES; frame < end; frame++) {
        sum += entity.render(frame * TICKS_PER_FRAME).transforms[4]!;
      }
      return sum;
    },
  };
}

const three: Benchmark['peer'] = {
  name: 'three',
  setUp() {
    const { mixer, root } = createMixer(LARGE);
    return {
      operations: FRAMES,
      run() {
        for (let frame = 0; frame < FRAMES; frame++) mixer.update(1 / 60);
        return root.children[0]!.position.y;
      },
    };
  },
};

/** Each round sets a new time, and evaluates every expression. Parsing is not timed. */
function evaluations(setTime: (seconds: number) => void, evaluateAll: () => number): Workload {
  let round = 0;
  return {
    operations: EXPRESSIONS.length,
    run() {
      setTime((round++ % FRAMES) / 60);
      return evaluateAll();
    },
  };
}

export const benchmarks: Benchmark[] = [
  {
    name: 'geckolib-anim/frame',
    unit: 'frames',
    ours: () => frames(entities4(LARGE)),
    peer: three,
  },
  {
    name: 'geckolib-anim/frame-v5',
    unit: 'frames',
    ours: () => frames(entities5(LARGE)),
    peer: three,
  },
  {
    name: 'geckolib-anim/two-controllers',
    unit: 'frames',
    ours: () => frames(entities4(SMALL, ['first', 'second'])),
  },
  {
    name: 'geckolib-anim/eased-frame',
    unit: 'frames',
    ours: () => frames(entities4(RICH)),
  },
  {
    name: 'geckolib-anim/molang',
    unit: 'evaluations',
    ours() {
      const molang = new Molang();
      const compiled = EXPRESSIONS.map((text) => molang.compile(text));
      return evaluations(
        (seconds) => molang.set('query.anim_time', seconds),
        () => compiled.reduce((sum, expression) => sum + expression.evaluate(), 0),
      );
    },
    peer: {
      name: 'molang',
      setUp() {
        let time = 0;
        const molang = new PeerMolang(
          { 'query.anim_time': () => time },
          { useCache: true, maxCacheSize: 2000 },
        );
        const parsed = EXPRESSIONS.map((text) => molang.parse(text));
        return evaluations(
          (seconds) => (time = seconds),
          () => parsed.reduce((sum, expression) => sum + expression.eval(), 0),
        );
      },
    },
  },
];

function bytesPerInstance(create: () => Entity): string {
  const used = (): number => {
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  create().render(0);
  const before = used();
  const all = Array.from({ length: INSTANCES }, create);
  for (const age of [0, 1, 2]) for (const entity of all) entity.render(age);
  return `${Math.round((used() - before) / all.length).toLocaleString('en')} bytes`;
}

/** The median over short runs, as a run in which the collector starts shows too little. */
function bytesPerFrame(create: () => Entity): string {
  const workload = frames(create);
  for (let round = 0; round < 1000; round++) workload.run();
  const growth = (rounds: number): number => {
    const before = getHeapStatistics().used_heap_size;
    for (let round = 0; round < rounds; round++) workload.run();
    return getHeapStatistics().used_heap_size - before;
  };
  const bytes = median(Array.from({ length: 41 }, () => growth(2) - growth(0)));
  return `${Math.round(bytes / (2 * FRAMES))} bytes a frame`;
}

export const measurements: Measurement[] = [
  { name: 'geckolib-anim/instance-memory', measure: () => bytesPerInstance(entities4(LARGE)) },
  { name: 'geckolib-anim/instance-memory-v5', measure: () => bytesPerInstance(entities5(LARGE)) },
  { name: 'geckolib-anim/allocation', measure: () => bytesPerFrame(entities4(LARGE)) },
  { name: 'geckolib-anim/allocation-v5', measure: () => bytesPerFrame(entities5(LARGE)) },
  { name: 'geckolib-anim/allocation-eased', measure: () => bytesPerFrame(entities4(RICH)) },
];
