import { InputError } from '@lanebench/model';
import { placeAt, quote } from '../text/places.ts';

export type Term = string | string[];

export interface Fact {
  readonly name: string;
  readonly terms: readonly Term[];
  /** Where it starts in the text. */
  readonly offset: number;
}

const TOKEN = /%.*|\/\*[\s\S]*?(?:\*\/|$)|'[^'\n]*'|"[^"\n]*"|[\p{L}\p{N}_]{1,1000}|\S/gu;

/** The flat facts of a Prolog file, such as `test('t1', 5, ['m1', 'm2']).` */
export function* factsOf(text: string, source: string): Generator<Fact> {
  const matches = text.matchAll(TOKEN);
  let token = '';
  let offset = 0;

  const advance = () => {
    do {
      const match: RegExpExecArray | undefined = matches.next().value;
      [token, offset] = match ? [match[0], match.index] : ['', text.length];
    } while (token.startsWith('%') || token.startsWith('/*'));
  };
  const refuse = (expected: string): never => {
    const found = token === '' ? 'no more. Is the file cut short?' : `${quote(token)}.`;
    throw new InputError(placeAt(source, text, offset), `expected ${expected}, but found ${found}`);
  };
  const skip = (mark: string): boolean => {
    if (token !== mark) return false;
    advance();
    return true;
  };
  const atom = (): string => {
    const isQuoted = /^['"]./.test(token);
    if (!isQuoted && !/^[\p{L}\p{N}_]/u.test(token)) refuse('a name or a whole number from 0');
    const value = isQuoted ? token.slice(1, -1) : token;
    advance();
    return value;
  };
  const listUntil = <Value>(close: string, read: () => Value): Value[] => {
    const values: Value[] = [];
    while (!skip(close)) {
      if (values.length > 0 && !skip(',')) refuse(`"," or "${close}"`);
      values.push(read());
    }
    return values;
  };

  for (advance(); token !== ''; ) {
    const start = offset;
    const name = atom();
    if (!skip('(')) refuse('"("');
    const terms = listUntil<Term>(')', () => (skip('[') ? listUntil(']', atom) : atom()));
    if (!skip('.')) refuse('a full stop');
    yield { name, terms, offset: start };
  }
}
