import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';
import { greatest } from '../lists.ts';

/** Arimo has the widths of Arial and Helvetica, so a layout holds with any of these. */
export const FONT_FAMILY = 'Arimo, Arial, Helvetica, Liberation Sans, sans-serif';
export const FONT_SIZE = 12;
export const LINE_HEIGHT = 14;

const { resolve } = createRequire(import.meta.url);

export const FONT_FILES = [
  resolve('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf'),
  resolve('@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf'),
];

const font = create(readFileSync(FONT_FILES[0])) as Font;
const widths = new Map<string, number>();

function letterWidth(letter: string): number {
  let width = widths.get(letter);
  if (width === undefined) {
    const glyph = font.glyphForCodePoint(letter.codePointAt(0) ?? 0);
    // A letter that the font lacks comes from another, and is taken to be square.
    width = FONT_SIZE * (glyph?.id ? glyph.advanceWidth / font.unitsPerEm : 1);
    widths.set(letter, width);
  }
  return width;
}

/** In pixels. */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) width += letterWidth(letter);
  return width;
}

export function widest(texts: readonly string[]): number {
  return Math.ceil(greatest([0, ...texts.map(textWidth)]));
}

/** Breaks text into lines. Nothing is cut off, since variants often differ only at the end. */
export function wrap(text: string, width: number): string[] {
  const fitting = (piece: string, finer: () => string[]) =>
    textWidth(piece.trimEnd()) <= width ? [piece] : finer();
  const pieces = text
    .replace(/\s+/g, ' ')
    .split(/(?<= )/)
    .flatMap((word) =>
      fitting(word, () =>
        word.split(/(?<=[-=/_,])/).flatMap((part) => fitting(part, () => [...part])),
      ),
    );
  const lines = [''];
  for (const piece of pieces) {
    const line = lines[lines.length - 1];
    if (line && textWidth((line + piece).trimEnd()) > width) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.map((line) => line.trim());
}
