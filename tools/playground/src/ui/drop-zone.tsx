import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fromDrop, fromInput, type DroppedFile } from './dropped-files.js';
import { messageOf, Problem } from './problem.js';

interface DropZoneProps {
  readonly label: string;
  readonly takesFolders?: boolean;
  /** If this rejects, the reason is shown. */
  readonly onFiles: (files: readonly DroppedFile[]) => Promise<void>;
}

export function DropZone({ label, takesFolders, onFiles }: DropZoneProps): JSX.Element {
  const [isOver, setOver] = useState(false);
  const [problem, setProblem] = useState<string>();
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);

  function take(dropped: Promise<DroppedFile[]>): void {
    setOver(false);
    setProblem(undefined);
    dropped.then(onFiles).catch((error: unknown) => setProblem(messageOf(error)));
  }

  function onChosen({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    take(Promise.resolve(fromInput(currentTarget)));
    // Lets the user choose the same file again after mending it.
    currentTarget.value = '';
  }

  return (
    <>
      <div
        class={isOver ? 'drop-zone over' : 'drop-zone'}
        onDragOver={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={({ dataTransfer }) => dataTransfer && take(fromDrop(dataTransfer))}
      >
        <p>{label}</p>
        <div class="row">
          <button onClick={() => files.current?.click()}>Choose files</button>
          {takesFolders && <button onClick={() => folder.current?.click()}>Choose a folder</button>}
        </div>
        <input ref={files} type="file" name="files" multiple hidden onChange={onChosen} />
        <input
          ref={folder}
          type="file"
          name="folder"
          hidden
          onChange={onChosen}
          {...{ webkitdirectory: true }}
        />
      </div>
      <Problem message={problem} />
    </>
  );
}
