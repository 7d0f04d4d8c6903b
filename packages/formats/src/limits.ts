import { InputError, type Problem } from '@lanebench/model';

const MIB = 2 ** 20;

export const LIMITS = {
  fileBytes: { most: 64 * MIB, of: 'bytes in a file' },
  yamlBytes: { most: 8 * MIB, of: 'bytes of YAML' },
  unpackedBytes: { most: 128 * MIB, of: 'bytes in an unpacked workbook' },
  lines: { most: 2_000_000, of: 'lines' },
  columns: { most: 1000, of: 'columns' },
  cells: { most: 20_000_000, of: 'cells' },
  entries: { most: 5_000_000, of: 'entries in a list' },
  depth: { most: 100, of: 'levels of nesting' },
  items: { most: 500_000, of: 'items' },
  lanes: { most: 500_000, of: 'lanes' },
  resources: { most: 500_000, of: 'resources' },
  arcs: { most: 5_000_000, of: 'arcs ("after" entries and lags)' },
  alternatives: { most: 5_000_000, of: 'alternatives' },
} as const;

export type Limit = keyof typeof LIMITS;

export function checkLimit(limit: Limit, count: number, place: string): void {
  const { most, of } = LIMITS[limit];
  if (count <= most) return;
  throw new InputError(place, `this is past the limit of ${most.toLocaleString('en')} ${of}.`);
}

const countOf = (list: unknown) => (Array.isArray(list) ? list.length : 0);

/** Takes data that is not yet validated, because counting is far quicker than validating. */
export function checkSize(data: unknown, source: string): void {
  const { items, lanes, resources, lags }: Partial<Problem> = Object(data);
  checkLimit('items', countOf(items), source);
  checkLimit('lanes', countOf(lanes), source);
  checkLimit('resources', countOf(resources), source);
  let arcs = countOf(lags);
  let alternatives = 0;
  for (const item of Array.isArray(items) ? items : []) {
    arcs += countOf(item?.after);
    alternatives += countOf(item?.alternatives);
  }
  checkLimit('arcs', arcs, source);
  checkLimit('alternatives', alternatives, source);
}
