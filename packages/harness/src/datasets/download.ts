import { createHash } from 'node:crypto';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { InputError, locateIn, parseWith } from '@lanebench/model';
import { gunzipSync, unzipSync } from 'fflate';
import * as z from 'zod';
import { inParallel } from '../in-parallel.ts';
import { checksumOf, referenceInstances } from './bounds.ts';
import { cacheOf, creditOf, type PublicSet } from './suites.ts';

const AT_ONCE = 8;
const PATIENCE_MS = 300_000;

const listingSchema = z.object({
  truncated: z.literal(false).optional(),
  tree: z.array(z.object({ path: z.string(), type: z.string(), sha: z.string() })),
});

type File = readonly [path: string, content: Uint8Array];

export interface DownloadOptions {
  /** A server that answers in place of both api.github.com and raw.githubusercontent.com. */
  readonly mirror?: string;
  readonly onProgress?: (done: number, total: number) => void;
}

async function fetchBytes(url: string): Promise<Uint8Array> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new InputError(url, `this cannot be downloaded: ${message}.`);
  }
}

async function listFiles(set: PublicSet, server = 'https://api.github.com') {
  const url = `${server}/repos/${set.repository}/git/trees/${set.commit}:${set.folder}?recursive=1`;
  const data = await new Response(Buffer.from(await fetchBytes(url))).json().catch(() => undefined);
  const { tree } = parseWith(listingSchema, data, locateIn(url, data));
  const files = tree.filter(({ type, path }) => type === 'blob' && isWanted(set, path));
  if (files.length === 0) throw new InputError(url, 'this lists no instance.');
  return files;
}

function isWanted({ files }: PublicSet, path: string): boolean {
  // A name that starts with a dot is hidden, or leads out of the folder.
  return new RegExp(files, 'i').test(path) && !/(^|[/\\])\./.test(path);
}

function gitChecksumOf(content: Uint8Array): string {
  return createHash('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
}

function unpack(set: PublicSet, [path, content]: File): File[] {
  if (path.endsWith('.gz')) return [[path.slice(0, -'.gz'.length), gunzipSync(content)]];
  if (!path.endsWith('.zip')) return [[path, content]];
  return Object.entries(unzipSync(content, { filter: ({ name }) => isWanted(set, name) }));
}

/** The server's checksums show a damaged transfer. Ours show a server that has other files. */
function checkAgainstOurs(set: PublicSet, url: string, [path, content]: File): void {
  const { name } = parse(path);
  const known = referenceInstances.find((each) => each.suite === set.name && each.name === name);
  if (!known || known.sha256 === checksumOf(content)) return;
  throw new InputError(url, `"${path}" is not the published instance: its checksum differs.`);
}

/** Puts a whole set, checked, in the cache, or else changes nothing. Gives the number of files. */
export async function downloadSet(set: PublicSet, options: DownloadOptions = {}): Promise<number> {
  const mirror = options.mirror?.replace(/\/+$/, '');
  const listed = await listFiles(set, mirror);
  const base = `${mirror ?? 'https://raw.githubusercontent.com'}/${set.repository}/${set.commit}`;
  const target = cacheOf(set);
  await mkdir(dirname(target), { recursive: true });
  const partial = await mkdtemp(`${target}-partial-`);
  let [fetched, saved] = [0, 0];
  try {
    await inParallel(listed, AT_ONCE, async ({ path, sha }) => {
      const url = `${base}/${set.folder}/${path.split('/').map(encodeURIComponent).join('/')}`;
      const content = await fetchBytes(url);
      if (gitChecksumOf(content) !== sha) throw new InputError(url, 'the checksum is wrong.');
      for (const file of unpack(set, [path, content])) {
        checkAgainstOurs(set, url, file);
        await mkdir(dirname(join(partial, file[0])), { recursive: true });
        await writeFile(join(partial, file[0]), file[1]);
        saved++;
      }
      options.onProgress?.(++fetched, listed.length);
    });
    await writeFile(join(partial, 'CREDIT.txt'), `${creditOf(set)}\n`);
    await rm(target, { recursive: true, force: true });
    await rename(partial, target);
    return saved;
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
}
