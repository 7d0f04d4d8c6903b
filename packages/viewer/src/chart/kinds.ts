import type { Item, Problem } from '@lanebench/model';

export interface Kind {
  readonly label: string;
  readonly fill: string;
  /** Text that can be read on `fill`. */
  readonly ink: string;
}

// Ten hues in three shades. None is red, which is kept for broken rules.
const SHADES = [
  {
    ink: '#10151c',
    fills: '#5b9be6 #f0a63c #45b8a0 #b08be0 #9cc050 #e88fbd #58c3e0 #c39a72 #e0cf4f #93a1b5',
  },
  {
    ink: '#ffffff',
    fills: '#2f66b8 #a8620a #177a68 #7650b5 #567a1c #a84583 #16768f #85603d #807213 #5c6a80',
  },
  {
    ink: '#10151c',
    fills: '#a3c4f3 #f7c884 #8ed8c6 #d0b9f0 #c2dc88 #f3b8d6 #9cdcee #dcc0a2 #ebdf88 #bcc6d4',
  },
];

const PAINTS = SHADES.flatMap(({ ink, fills }) => fills.split(' ').map((fill) => ({ fill, ink })));

export function kindOf(item: Item): string {
  return item.kind ?? '';
}

/** The colour of each kind, by `kindOf`, in the order in which the problem first names them. */
export function kindsOf(problem: Problem): Map<string, Kind> {
  const names = [...new Set(problem.items.map(kindOf))];
  const unnamed = names.length === 1 ? 'item' : 'no kind';
  return new Map(
    names.map((name, index) => [
      name,
      { label: name || unnamed, ...PAINTS[index % PAINTS.length] },
    ]),
  );
}
