import { quote } from '../text/places.ts';

export interface Use {
  readonly name: string;
  readonly amount: number;
  readonly capacity?: number;
}

/** Lists are split at `|`, and at line breaks inside a cell. */
export function splitList(text: string): string[] {
  return text
    .split(/[|\n]/)
    .map((entry) => entry.trim())
    .filter((entry) => entry !== '');
}

/** Reads `name`, `name:amount` or `name:amount/capacity`. */
export function readUse(text: string, refuse: (detail: string) => never): Use {
  if (/[,;]/.test(text)) refuse(`"uses" holds ${quote(text)}, but lists are split at "|".`);
  const colon = text.lastIndexOf(':');
  if (colon < 0) return { name: text, amount: 1 };
  const name = text.slice(0, colon).trim();
  const numbers = /^\s*(\d+)\s*(?:\/\s*(\d+))?$/.exec(text.slice(colon + 1));
  if (!numbers || name === '') {
    const forms = 'name, name:amount or name:amount/capacity, in whole numbers';
    return refuse(`"uses" holds ${quote(text)}, but a use is ${forms}.`);
  }
  const [, amount, capacity] = numbers;
  return { name, amount: Number(amount), capacity: capacity ? Number(capacity) : undefined };
}
