import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readProblem } from '@lanebench/formats';
import { lanebench, repositoryRoot } from '@lanebench/testing';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const pages = [
  'README.md',
  ...readdirSync(join(repositoryRoot, 'docs')).map((file) => `docs/${file}`),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, text: readFileSync(join(repositoryRoot, page), 'utf8') }));

const blocks = pages.flatMap(({ page, text }) =>
  [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map((match) => ({
    place: `${page}:${text.slice(0, match.index).split('\n').length}`,
    language: match[1],
    code: match[2],
  })),
);
const blocksIn = (...languages) => blocks.filter(({ language }) => languages.includes(language));

describe('library examples', () => {
  // Inside the package, so that they find 'lanebench' by name.
  const folder = join(repositoryRoot, '.cache/doc-examples');
  beforeAll(() => void mkdirSync(folder, { recursive: true }));
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each(blocksIn('ts', 'js'))('$place runs', ({ place, code }) => {
    const file = join(folder, `${place.replace(/\W/g, '-')}.mjs`);
    writeFileSync(file, transformSync(code, { loader: 'ts' }).code);
    const { status, stderr } = spawnSync(process.execPath, [file], {
      cwd: repositoryRoot,
      encoding: 'utf8',
    });
    expect(status, stderr).toBe(0);
  });
});

const problemBlocks = blocksIn('json', 'yaml', 'csv').filter(
  ({ code }) => /^(id,|systems:)|"(items|systems)"/m.test(code) && !code.includes('"status"'),
);
it.each(problemBlocks)('the problem at $place can be read', async ({ language, code }) => {
  const problem = await readProblem(code, { source: `example.${language}`, onWarning() {} });
  expect(problem.items.length).toBeGreaterThan(0);
});

it('command examples use only commands and flags that exist', () => {
  const helps = new Map();
  const lines = blocksIn('sh').flatMap(({ code }) => code.replaceAll('\\\n', ' ').split('\n'));
  const calls = lines.flatMap((line) => [
    ...line.matchAll(/lanebench(?:\.js)? ((?:datasets get|[a-z]+))([^#|]*)/g),
  ]);
  for (const [call, command, rest] of calls) {
    if (!helps.has(command))
      helps.set(command, lanebench([...command.split(' '), '--help']).stdout);
    expect(helps.get(command), call).toContain(`Usage: lanebench ${command}`);
    for (const flag of rest.match(/(?<= )--[\w-]+/g) ?? [])
      expect(helps.get(command), call).toContain(flag);
  }
  expect(calls.length).toBeGreaterThan(10);
});

it.each(pages)('the links of $page lead somewhere', ({ page, text }) => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w\- ]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(repositoryRoot, dirname(page), path) : join(repositoryRoot, page);
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
