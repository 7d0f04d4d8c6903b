import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@lanebench/testing';
import { expect, it } from 'vitest';
import { loadData, loadJson, loadProblem, saveFile } from '../src/node.ts';

const inputError = (text) => ({ name: 'InputError', message: expect.stringContaining(text) });

it('says why a file cannot be read', async () => {
  const folder = scratchFolder({ 'bad.json': '{\n  "a": nope\n}', 'huge.json': '' });
  truncateSync(join(folder, 'huge.json'), 2 ** 26 + 1);
  const failure = (name) => expect(loadJson(join(folder, name))).rejects;
  await failure('none.json').toMatchObject(inputError('there is no such file'));
  await failure('.').toMatchObject(inputError('it is a folder'));
  await failure('bad.json').toMatchObject(inputError('bad.json, line 2, column 8'));
  await failure('huge.json').toMatchObject(inputError('past the limit'));
});

it('loads data from JSON and YAML alike, and names a problem after its file', async () => {
  const folder = scratchFolder({ 'a.json': { n: [1] }, 'a.yml': 'n: [1]', 'b.jss': '1 1\n0 5\n' });
  expect(await loadData(join(folder, 'a.json'))).toEqual({ n: [1] });
  expect(await loadData(join(folder, 'a.yml'))).toEqual({ n: [1] });
  expect((await loadProblem(join(folder, 'b.jss'))).name).toBe('b');
});

it('makes folders, and replaces a file in one step', async () => {
  const folder = join(scratchFolder(), 'a/b');
  const path = join(folder, 'out.txt');
  await saveFile(path, 'old');
  const { ino } = statSync(path);
  await saveFile(path, new TextEncoder().encode('new'));
  expect(readFileSync(path, 'utf8')).toBe('new');
  expect(statSync(path).ino).not.toBe(ino);
  expect(readdirSync(folder)).toEqual(['out.txt']);
});

it('writes through a symbolic link', async () => {
  const folder = scratchFolder({ target: 'old' });
  symlinkSync('target', join(folder, 'link'));
  await saveFile(join(folder, 'link'), 'new');
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, 'target'), 'utf8')).toBe('new');
});

it('says why a file cannot be written', async () => {
  const folder = scratchFolder({ file: '' });
  await expect(saveFile(folder, '')).rejects.toMatchObject(inputError('it is a folder'));
  const below = saveFile(join(folder, 'file/out'), '');
  await expect(below).rejects.toMatchObject(inputError('a part of its path is not a folder'));
});
