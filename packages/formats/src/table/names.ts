import type { Context } from '../options.ts';
import { quote } from '../text/places.ts';
import { type Grid, rowPlace } from './grid.ts';

const PLACEHOLDER = /^(?:[-–—?]+|n\/?a|none|null|nan)$/i;

/**
 * A table declares a lane, resource or group by naming it. So a slip makes a second one, and the rule
 * that the two should share is lost. This keeps the names, and warns of those that look like slips.
 */
export class Names {
  private readonly known = new Set<string>();
  private readonly byLook = new Map<string, string>();

  constructor(
    private readonly noun: 'item' | 'lane' | 'resource',
    private readonly grid: Grid,
    private readonly context: Context,
  ) {}

  get ids(): string[] {
    return [...this.known];
  }

  add(name: string, row: number): void {
    if (this.known.has(name)) return;
    this.known.add(name);
    const warn = (detail: string) =>
      this.context.warn(rowPlace(this.grid, row), `${quote(name)} ${detail}`);
    const look = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s\p{Cf}]|\.$/gu, '');
    const twin = this.byLook.get(look);
    this.byLook.set(look, name);
    if (twin) warn(`and ${quote(twin)} are read as different ${this.noun}s.`);
    if (this.noun === 'item') return;
    if (/[,;]/.test(name)) warn(`is read as one ${this.noun}, not as a list.`);
    if (PLACEHOLDER.test(name)) warn(`is read as a ${this.noun}. For none, leave the cell empty.`);
  }
}
