// What read-excel-file does not tell: it gives broken formulas and merged cells as empty, which
// would drop a rule, and it fills the whole rectangle up to the furthest cell, however far that is.
import { Parser } from 'saxen';
import { checkLimit } from '../limits.ts';
import type { Parts } from './unpack.ts';

export type Address = readonly [row: number, column: number];

export interface Survey {
  readonly name: string;
  /** Cells that hold an error, or a formula whose result was not saved, with the text to show. */
  readonly broken: [Address, string][];
  readonly merged: [from: Address, to: Address][];
  readonly has1904Dates: boolean;
}

type Attributes = Readonly<Record<string, string | undefined>>;

interface Visitor {
  open(tag: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

function walk(part: Uint8Array | undefined, visitor: Visitor): void {
  const parser = new Parser();
  parser.on('openTag', (tag, attributes, decode) => {
    const decoded = () =>
      Object.entries(attributes()).map(([name, value]) => [localName(name), decode(value)]);
    visitor.open(localName(tag), () => Object.fromEntries(decoded()));
  });
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('closeTag', (tag) => visitor.close?.(localName(tag)));
  parser.parse(new TextDecoder().decode(part));
}

function elements(part: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(part, { open: (tag, attributes) => tag === wanted && found.push(attributes()) });
  return found;
}

/** `B3` is `[2, 1]`. */
function addressOf(reference = ''): Address {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(reference) ?? [];
  if (!letters) throw new Error(`"${reference.slice(0, 20)}" is not the address of a cell`);
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return [Number(digits) - 1, column - 1];
}

function surveySheet(part: Uint8Array | undefined) {
  const broken: Survey['broken'] = [];
  const merged: Survey['merged'] = [];
  let [rows, columns] = [0, 0];
  let cell = { at: [0, 0] as Address, type: '', tags: [] as string[], value: '' };
  walk(part, {
    open(tag, attributes) {
      if (tag === 'row') rows = Math.max(rows + 1, Number(attributes().r) || 0);
      else if (tag === 'mergeCell') {
        const [from, to = from] = (attributes().ref ?? '').split(':').map((end) => addressOf(end));
        merged.push([from, to]);
      } else if (tag === 'c') {
        const { r, t = 'n' } = attributes();
        cell = { at: addressOf(r), type: t, tags: [], value: '' };
        rows = Math.max(rows, cell.at[0] + 1);
      } else cell.tags.push(tag);
    },
    text(text) {
      if (cell.tags.at(-1) === 'v') cell.value += text.trim();
    },
    close(tag) {
      if (tag !== 'c') return;
      const { at, type, tags, value } = cell;
      if (tags.length > 0) columns = Math.max(columns, at[1] + 1);
      const hasResult = value !== '' || (type === 'str' && tags.includes('v'));
      if (type === 'e') broken.push([at, value.startsWith('#') ? value : '#VALUE!']);
      else if (tags.includes('f') && !hasResult) broken.push([at, '#UNCALCULATED!']);
    },
  });
  return { broken, merged, rows, columns };
}

export function surveySheets(parts: Parts, source: string): Survey[] {
  const workbook = parts.get('xl/workbook.xml');
  if (!workbook) throw new Error('it has no xl/workbook.xml');
  const links = elements(parts.get('xl/_rels/workbook.xml.rels'), 'Relationship');
  const targets = new Map(links.map(({ Id, Target }) => [Id, Target]));
  const [settings] = elements(workbook, 'workbookPr');
  const has1904Dates = settings?.date1904 === '1' || settings?.date1904 === 'true';
  const seen = new Set<string>();
  let cells = 0;
  return elements(workbook, 'sheet').map(({ name = '', id }) => {
    const target = targets.get(id) ?? '';
    const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    if (seen.has(path) || !parts.has(path)) throw new Error(`its sheet "${name}" is missing`);
    seen.add(path);
    const { broken, merged, rows, columns } = surveySheet(parts.get(path));
    cells += rows * Math.max(1, columns);
    checkLimit('lines', rows, source);
    checkLimit('columns', columns, source);
    checkLimit('cells', cells, source);
    return { name, broken, merged, has1904Dates };
  });
}
