import { withoutStyles } from './style.js';

export interface TableOptions {
  /** The columns, counted from 0, that hold numbers. */
  readonly alignRight?: readonly number[];
  readonly indent?: string;
}

/** Lines up rows of cells. A row of one cell is a heading, and widens no column. */
export function table(rows: readonly (readonly string[])[], options: TableOptions = {}): string {
  const { alignRight = [], indent = '' } = options;
  const widths: number[] = [];
  for (const row of rows.filter(({ length }) => length > 1)) {
    for (const [column, cell] of row.entries()) {
      widths[column] = Math.max(widths[column] ?? 0, withoutStyles(cell).length);
    }
  }
  const pad = (cell: string, column: number): string => {
    const gap = ' '.repeat(Math.max(0, (widths[column] ?? 0) - withoutStyles(cell).length));
    return alignRight.includes(column) ? gap + cell : cell + gap;
  };
  return rows.map((row) => (indent + row.map(pad).join('  ')).trimEnd()).join('\n');
}

/** Breaks prose at spaces. */
export function wrap(text: string, columns: number): string {
  return text.replaceAll(new RegExp(`(.{1,${columns}})(?: +|$)`, 'g'), '$1\n').trimEnd();
}
