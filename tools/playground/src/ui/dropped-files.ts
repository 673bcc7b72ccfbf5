/** A file that the user dropped or chose, with its path inside what they picked. */
export interface DroppedFile {
  readonly path: string;
  readonly file: File;
}

const TOOL_FOLDER = /(^|\/)(\.git|\.gradle|node_modules|__MACOSX)(\/|$)/;

export function fromInput(input: HTMLInputElement): DroppedFile[] {
  return Array.from(input.files ?? [], (file) => ({
    path: file.webkitRelativePath || file.name,
    file,
  })).filter(({ path }) => !TOOL_FOLDER.test(path));
}

export async function fromDrop({ items }: DataTransfer): Promise<DroppedFile[]> {
  // The items are only valid until the event ends, so all are taken before anything is awaited.
  const found = Array.from(items, async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry) return walk(entry);
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

async function walk(entry: FileSystemEntry): Promise<DroppedFile[]> {
  const path = entry.fullPath.slice(1);
  if (TOOL_FOLDER.test(path)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path, file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return (await Promise.all(children.map(walk))).flat();
    children.push(...batch);
  }
}
