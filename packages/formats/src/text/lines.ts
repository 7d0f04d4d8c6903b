import { checkLimit, LIMITS } from '../limits.ts';

export function splitLines(text: string, source: string): string[] {
  const lines = text.split('\n', LIMITS.lines.most + 1);
  checkLimit('lines', lines.length, source);
  return lines;
}
