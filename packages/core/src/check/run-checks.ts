import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { FileTree } from '../files/file-tree.js';
import { compareStrings } from '../java/strings.js';
import type { Place } from '../text/place.js';
import { SourceText } from '../text/source-text.js';
import { expandArchives } from './layers.js';
import type { Check, CheckReport } from './report.js';

export interface RunChecksOptions {
  /** Called before each file or archive is opened, to show progress. */
  readonly onRead?: (file: string) => void;
}

export interface CombinedReport extends CheckReport {
  /** The number of different files examined. */
  readonly fileCount: number;
  /** The line of source that a diagnostic points at. */
  readonly sourceLine: (place: Place) => string | undefined;
}

type Opener = () => FileTree;

/** Runs checks over trees and the archives in them. Diagnostics come sorted by place. */
export function runChecks(
  trees: readonly FileTree[],
  checks: readonly Check[],
  { onRead }: RunChecksOptions = {},
): CombinedReport {
  const origins = new Map<string, { readonly open: Opener; readonly path: string }>();

  function watch(tree: FileTree, open: Opener = () => tree): FileTree {
    const { name, kind, root, paths } = tree;
    return {
      name,
      kind,
      root,
      paths,
      has: (path) => tree.has(path),
      locate: (path) => tree.locate(path),
      read(path) {
        const file = tree.locate(path);
        onRead?.(file);
        const bytes = tree.read(path);
        origins.set(file, { open, path });
        return bytes;
      },
      openArchive(path) {
        onRead?.(tree.locate(path));
        // An archive in an archive lies in memory, so it is not kept just to show a line of it.
        return watch(tree.openArchive(path), kind === 'archive' ? within(open, path) : undefined);
      },
    };
  }

  let lastShown: SourceText | undefined;
  function sourceLine({ file, line }: Place): string | undefined {
    const origin = origins.get(file);
    if (!origin || line === undefined) return undefined;
    if (lastShown?.file !== file) lastShown = new SourceText(origin.open().read(origin.path), file);
    return lastShown.lineAt(line);
  }

  const layers = expandArchives(trees.map((tree) => watch(tree)));
  const reports = checks.map((check) => check(layers.value));
  const examined = reports.flatMap((report) => report.examined).filter(({ files }) => files.length);
  const all = [layers, ...reports].flatMap((report) => report.diagnostics);
  // Several checks can trip over the same unreadable file.
  const distinct = new Map(all.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]));
  return {
    diagnostics: [...distinct.values()].sort(byPlace),
    examined,
    notes: reports.flatMap((report) => report.notes),
    fileCount: new Set(examined.flatMap(({ files }) => files)).size,
    sourceLine,
  };
}

function within(open: Opener, path: string): Opener {
  return () => open().openArchive(path);
}

function byPlace(left: Diagnostic, right: Diagnostic): number {
  return (
    compareStrings(left.file, right.file) ||
    (left.line ?? 0) - (right.line ?? 0) ||
    (left.column ?? 0) - (right.column ?? 0)
  );
}
