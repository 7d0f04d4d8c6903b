import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Runs a user's JavaScript or TypeScript module, and returns its default export. */
export async function importDefault(path: string): Promise<unknown> {
  const { tsImport } = await import('tsx/esm/api');
  return (await tsImport(pathToFileURL(resolve(path)).href, import.meta.url)).default;
}
