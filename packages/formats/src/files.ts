import { createReadStream } from 'node:fs';
import { access, constants, mkdir, stat, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { InputError } from '@lanebench/model';
import writeFileAtomic from 'write-file-atomic';
import { checkLimit } from './limits.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
};

function asInputError(error: unknown, path: string, verb: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  return new InputError(path, `cannot be ${verb}: ${CAUSES[code] ?? message}.`);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    checkLimit('fileBytes', (await stat(path)).size, path);
    // A pipe has no size to ask for, so count as well.
    const input = path === '/dev/stdin' ? process.stdin : createReadStream(path);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of input) {
      size += chunk.length;
      checkLimit('fileBytes', size, path);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw asInputError(error, path, 'read');
  }
}

function standardStream(path: string): NodeJS.WriteStream | undefined {
  if (path === '/dev/stdout' || path === '/dev/fd/1') return process.stdout;
  return path === '/dev/stderr' || path === '/dev/fd/2' ? process.stderr : undefined;
}

/** One by one, because a recursive `mkdir` never returns under a folder such as /proc. */
async function makeFolders(folder: string): Promise<void> {
  if (await stat(folder).catch(() => undefined)) return;
  if (dirname(folder) !== folder) await makeFolders(dirname(folder));
  await mkdir(folder).catch((error) => {
    if (error.code !== 'EEXIST') throw error;
  });
}

/** Writes the whole file or none of it, and makes its folders. */
export async function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  const stream = standardStream(path);
  if (stream) return new Promise((done) => stream.write(content, () => done()));
  try {
    const existing = await stat(path).catch(() => undefined);
    // Renaming would replace a device or a pipe, and would get round a file's write protection.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    if (existing) await access(path, constants.W_OK);
    await makeFolders(dirname(resolve(path)));
    await writeFileAtomic(path, typeof content === 'string' ? content : Buffer.from(content));
  } catch (error) {
    throw asInputError(error, path, 'written');
  }
}
