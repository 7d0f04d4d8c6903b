import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { scratchFolder } from '@lanebench/testing';
import { gzipSync, zipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';
import { start } from './support.ts';

const shop = Buffer.from('2 2\n0 1 1 2\n1 3 0 4\n');

/** Answers as GitHub would for a folder with these files, but sends `sent` for each if given. */
async function mirrorOf(files, sent) {
  const tree = Object.entries(files).map(([path, bytes]) => {
    const sha = createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
    return { path, type: 'blob', sha };
  });
  const server = createServer(({ url }, response) => {
    const path = Object.keys(files).find((each) => url.endsWith(`/${each}`));
    response.end(url.startsWith('/repos/') ? JSON.stringify({ tree }) : (sent ?? files[path]));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

async function get(name, files, sent) {
  const cache = scratchFolder();
  const env = { LANEBENCH_CACHE: cache, LANEBENCH_DATA: '' };
  const args = ['datasets', 'get', name, '--mirror', await mirrorOf(files, sent)];
  const result = await start(args, cache, env).ended;
  const kept = readdirSync(join(cache, 'datasets'), { recursive: true }).sort();
  return { ...result, cache, env, kept };
}

it('downloads a set with its credit, and lists it beside own folders', async () => {
  const files = { 'A/la99.txt': shop, 'notes.txt': shop, '../la98.txt': shop };
  const { code, stdout, cache, env, kept } = await get('jobshop', files);
  expect([code, stdout]).toEqual([0, expect.stringContaining('CC BY-SA 4.0')]);
  expect(kept).toEqual(['jobshop', 'jobshop/A', 'jobshop/A/la99.txt', 'jobshop/CREDIT.txt']);

  const data = scratchFolder();
  mkdirSync(join(data, 'mine'));
  const listed = await start(['datasets', '--json'], cache, { ...env, LANEBENCH_DATA: data }).ended;
  const ready = JSON.parse(listed.stdout).filter((suite) => suite.ready);
  expect(ready.map(({ name }) => name).slice(-3)).toEqual(['taillard', 'jobshop', 'mine']);
});

it.each([
  ['csplib', { 'tsbig.zip': zipSync({ 'a.pl': shop, '../b.pl': shop }) }, 'a.pl'],
  ['rcpsp', { 'pat99.rcp.gz': gzipSync(shop) }, 'pat99.rcp'],
])('unpacks %s', async (name, files, file) => {
  const { cache, kept } = await get(name, files);
  expect(kept).toEqual([name, `${name}/CREDIT.txt`, `${name}/${file}`]);
  expect(readFileSync(join(cache, 'datasets', name, file))).toEqual(shop);
});

it.each([
  ['a damaged transfer', { 'la99.txt': shop }, 'damaged', 'the checksum is wrong'],
  [
    'another file under a known name',
    { 'la99.txt': shop, 'ft06.txt': shop },
    undefined,
    'not the published',
  ],
])('keeps nothing of %s', async (_, files, sent, message) => {
  const { code, stderr, kept } = await get('jobshop', files, sent);
  expect([code, stderr, kept]).toEqual([2, expect.stringContaining(message), []]);
});
