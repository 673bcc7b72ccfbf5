import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Problem } from '../ui/problem.js';
import type { Files } from './assets.js';
import { Stage } from './stage.js';
import { Player, type Take } from './take.js';

export function Viewport({
  files,
  take,
  frame,
}: {
  files: Files;
  take: Take;
  frame: number;
}): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [stage, setStage] = useState<Stage>();
  const [problem, setProblem] = useState<string>();
  const player = useMemo(() => new Player(take), [take]);
  const { geometry } = take.assets;

  useLayoutEffect(() => {
    try {
      setStage(new Stage(canvas.current as HTMLCanvasElement));
    } catch {
      setProblem(
        'This browser has no WebGL, so the model cannot be drawn. The timeline still works.',
      );
    }
  }, []);
  useLayoutEffect(() => stage?.setGeometry(geometry), [stage, geometry]);
  useLayoutEffect(() => stage?.frameModel(), [stage, files.model]);
  useLayoutEffect(() => stage?.setTexture(files.texture.url), [stage, files.texture]);
  useLayoutEffect(() => stage?.show(player.seek(frame)), [stage, player, frame]);

  return (
    <>
      <Problem message={problem} />
      <canvas
        ref={canvas}
        tabIndex={0}
        role="img"
        aria-label="The model. Drag or use the arrow keys to orbit, and + or - to zoom."
      />
    </>
  );
}
