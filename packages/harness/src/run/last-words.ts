import type { ChildProcess } from 'node:child_process';

const KEPT = 8000;
const SHOWN = 300;

/** Drains a process's standard error. The function gives the line that best says why it failed. */
export function listenTo({ stderr }: ChildProcess): () => string {
  let tail = '';
  stderr?.setEncoding('utf8').on('data', (text) => {
    tail = (tail + text).slice(-KEPT);
  });
  return () => {
    const lines = tail.trim().split('\n');
    const line = lines.findLast((each) => /^(\S*Error|FATAL ERROR)\b/.test(each)) ?? lines.at(-1);
    return String(line).trim().slice(0, SHOWN);
  };
}

export function howItEnded(code: number | null, signal: string | null, lastWords: string): string {
  const how = signal ? `was ended by ${signal}` : `ended with exit code ${code}`;
  return lastWords ? `${how}: ${lastWords}` : `${how}.`;
}
