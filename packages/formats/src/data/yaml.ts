import { InputError } from '@lanebench/model';
import { type Document, isScalar, parseDocument, visit } from 'yaml';
import { checkLimit } from '../limits.ts';
import { placeAt, quote } from '../text/places.ts';

/** Enough for every system of a large campaign to share anchors, too few for an alias bomb. */
const MOST_ALIASES = 100_000;

type Refuse = (offset: number, detail: string) => never;

// The library's own check of keys takes quadratic time, and lets 1 and "1" overwrite each other.
function checkKeys(document: Document, refuse: Refuse): void {
  visit(document, {
    Map(_, map) {
      const seen = new Set<string>();
      for (const { key } of map.items) {
        if (!isScalar(key)) return refuse(map.range?.[0] ?? 0, 'a key must be plain text.');
        const name = String(key.value);
        if (typeof key.value !== 'symbol' && seen.has(name)) {
          refuse(key.range?.[0] ?? 0, `${quote(name)} is given twice, so one would be lost.`);
        }
        seen.add(name);
      }
    },
  });
}

/** An alias inside its own anchor makes a value without end. */
function checkDepth(value: unknown, depth: number, source: string): void {
  if (typeof value !== 'object' || value === null) return;
  checkLimit('depth', depth, source);
  for (const child of Object.values(value)) checkDepth(child, depth + 1, source);
}

export function parseYaml(text: string, source: string): unknown {
  checkLimit('yamlBytes', text.length, source);
  const refuse: Refuse = (offset, detail) => {
    throw new InputError(placeAt(source, text, offset), detail);
  };
  try {
    const document = parseDocument(text, { merge: true, uniqueKeys: false, prettyErrors: false });
    const [flaw] = [...document.errors, ...document.warnings];
    if (flaw?.code === 'MULTIPLE_DOCS') refuse(flaw.pos[0], 'a second YAML document starts here.');
    if (flaw) refuse(flaw.pos[0], `this is not valid YAML: ${flaw.message}.`);
    checkKeys(document, refuse);
    const data: unknown = document.toJS({ maxAliasCount: MOST_ALIASES });
    checkDepth(data, 1, source);
    return data;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(source, `this is not valid YAML: ${(error as Error).message}.`);
  }
}
