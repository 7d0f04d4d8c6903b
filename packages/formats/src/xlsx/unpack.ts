import { Unzip, UnzipInflate } from 'fflate';
import { checkLimit } from '../limits.ts';

/** Deflate expands about a thousand times at most, so a step cannot get far past the limit. */
const STEP = 8192;

export type Parts = Map<string, Uint8Array>;

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** The XML files in a zip archive. Their size is counted as it grows, since the stated one may lie. */
export function unpack(bytes: Uint8Array, source: string): Parts {
  const parts: Parts = new Map();
  let size = 0;
  let failure: Error | undefined;
  const archive = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/.test(file.name)) return;
    checkLimit('unpackedBytes', size + (file.originalSize ?? 0), source);
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      failure ??= error ?? undefined;
      if (failure) return;
      size += chunk.length;
      chunks.push(chunk);
      if (isLast) parts.set(file.name, joined(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) {
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    checkLimit('unpackedBytes', size, source);
    if (failure) throw failure;
  }
  return parts;
}
