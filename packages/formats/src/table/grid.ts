import { InputError } from '@lanebench/model';

/** The cells of a CSV file or of a sheet, as text. Row 1 is at index 0. */
export interface Grid {
  /** The file, and the sheet if it has any. */
  readonly source: string;
  readonly rows: readonly (readonly string[])[];
  /** Whether a cell is stored as a number. Then `1.234` is certainly a fraction. */
  isNumber?(row: number, column: number): boolean;
}

export const rowPlace = (grid: Grid, index: number) => `${grid.source}, row ${index + 1}`;

export const isBlank = (cells: readonly string[]) => cells.every((cell) => cell.trim() === '');

export function refuseRow(grid: Grid, index: number, detail: string): never {
  throw new InputError(rowPlace(grid, index), detail);
}
