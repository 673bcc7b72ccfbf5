import { useEffect, useState } from 'preact/hooks';
import { FRAMES_PER_SECOND } from './take.js';

const LONGEST_STEP_MS = 250;

/** The current frame, which runs in a loop while playing, and a way to set it. */
export function useClock(
  isPlaying: boolean,
  frameCount: number,
): [number, (frame: number) => void] {
  const [time, setTime] = useState(0);
  useEffect(() => {
    if (!isPlaying) return undefined;
    let before: number | undefined;
    let request = requestAnimationFrame(function advance(now) {
      const elapsed = Math.min(now - (before ?? now), LONGEST_STEP_MS);
      before = now;
      setTime((frame) => (frame + (elapsed * FRAMES_PER_SECOND) / 1000) % frameCount);
      request = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(request);
  }, [isPlaying, frameCount]);
  return [Math.min(Math.floor(time), frameCount - 1), setTime];
}
