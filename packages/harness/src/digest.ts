import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';

/** A short name for some content, which changes when the content does. */
export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}

/** The same for the same files, wherever they lie and in whatever order they come. */
export async function digestFiles(paths: readonly string[]): Promise<string> {
  const digests = await Promise.all(paths.map(async (path) => digest(await readFile(path))));
  return digest(digests.sort().join());
}
