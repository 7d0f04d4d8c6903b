import { readFile } from 'node:fs/promises';
import { type ClaimedSchedule, type Problem, parseProblem, parseSchedule } from '@lanebench/model';
import writeFileAtomic from 'write-file-atomic';

export interface LoadOptions {
  /** Default: detected. */
  readonly format?: string;
}

export async function loadJson(path: string): Promise<unknown> {
  return JSON.parse(await readFile(path, 'utf8'));
}

export async function loadProblem(path: string, _options: LoadOptions = {}): Promise<Problem> {
  return parseProblem(await loadJson(path), path);
}

export async function loadSchedule(path: string): Promise<ClaimedSchedule> {
  return parseSchedule(await loadJson(path), path);
}

/** Writes the whole file or none of it. */
export async function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  await writeFileAtomic(path, typeof content === 'string' ? content : Buffer.from(content));
}
