/** The mean width of a letter of 11-pixel text, on the generous side. */
export const LETTER_WIDTH = 6.6;

/** As much of `text` as fits in `width` pixels, or nothing if too little does. */
export function fitted(text: string, width: number): string {
  const room = Math.floor(width / LETTER_WIDTH + 0.01);
  if (text.length <= room) return text;
  return room < 4 ? '' : `${[...text].slice(0, room - 1).join('')}…`;
}

/** Ids often begin alike, so a shorter stump of one says nothing. */
const LEAST_STUMP = 10;

/** What to write on a bar: the id, or the kind where only that fits. */
export function barLabel(id: string, kind: string | undefined, width: number): string {
  const label = fitted(id, width);
  if (label === id) return id;
  if (kind && fitted(kind, width) === kind) return kind;
  return label.length < LEAST_STUMP ? '' : label;
}
