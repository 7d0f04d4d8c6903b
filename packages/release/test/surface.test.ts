import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { lanebench, repositoryRoot } from '@lanebench/testing';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

// Add to released.json when you export something on purpose. Never take from it.
const released = JSON.parse(readFileSync(join(import.meta.dirname, '../released.json'), 'utf8'));

const source = join(repositoryRoot, 'packages/api/src');
const entries = [
  { name: 'lanebench', file: join(source, 'index.ts'), built: ['index.js', 'node.js'] },
  ...readdirSync(join(source, 'entries')).map((file) => ({
    name: `lanebench/${basename(file, '.ts')}`,
    file: join(source, 'entries', file),
    built: [`entries/${basename(file, '.ts')}.js`],
  })),
];

function declaredExports(file) {
  const options = { noResolve: true, noLib: true, types: [] };
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker
    .getExportsOfModule(module)
    .map(({ name }) => name)
    .sort();
}

it('has the released entry points', () => {
  expect(entries.map(({ name }) => name).sort()).toEqual(Object.keys(released.exports).sort());
});

describe.each(entries)('$name', ({ name, file, built }) => {
  const { values, types } = released.exports[name] ?? { values: [], types: [] };

  it.each(built)('exports the released values from %s', async (path) => {
    expect(Object.keys(await import(join(repositoryRoot, 'dist', path))).sort()).toEqual(values);
  });

  it('declares the released values and types', () => {
    expect(declaredExports(file)).toEqual([...values, ...types].sort());
  });
});

it('has the released commands', () => {
  const [, commands] = lanebench(['--help']).stdout.split('Commands:');
  const names = commands.match(/(?<=^ {2})[a-z]+/gm).filter((name) => name !== 'help');
  expect(names.sort()).toEqual(
    Object.keys(released.flags)
      .filter((name) => !name.includes(' '))
      .sort(),
  );
});

it.each(Object.entries(released.flags))('%s has the released flags', (command, flags) => {
  const { stdout } = lanebench([...command.split(' '), '--help']);
  expect(
    (stdout.match(/(?<=^ {2})--[\w-]+( [<[]\S+)?/gm) ?? [])
      .map((flag) => flag.replace(/ .*/, '='))
      .sort(),
  ).toEqual(flags);
});

it('has the released solvers, with their settings', () => {
  const solvers = JSON.parse(lanebench(['solvers', '--json']).stdout);
  const settings = solvers.map(({ name, settings }) => [name, Object.keys(settings).sort()]);
  expect(Object.fromEntries(settings)).toEqual(released.solvers);
});
