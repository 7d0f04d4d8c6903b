import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { describeIfFound, findProgram, scratchFolder } from '@lanebench/testing';
import { expect, it, onTestFinished } from 'vitest';
import { begun, rowsIn, stallingFiles, start, stuckProcess, until } from './support.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startRedis(program, ...more) {
  const port = await freePort();
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', ...more];
  const redis = spawn(program, args, { cwd: scratchFolder() });
  onTestFinished(() => void redis.kill('SIGKILL'));
  let log = '';
  redis.stdout.on('data', (text) => {
    log += text;
  });
  await until(() => log.includes('Ready to accept'));
  return `redis://127.0.0.1:${port}`;
}

describeIfFound(
  'the queue',
  findProgram('redis-server'),
  'redis-server is not installed',
  (redis) => {
    it('loses and repeats no finished run when a worker and `bench` are killed', async () => {
      const folder = scratchFolder(stallingFiles);
      const queue = ['trial.json', '--queue', await startRedis(redis)];
      const worker = () => start(['worker', ...queue, '--lease', '2'], folder);
      const [bench, doomed] = [start(['bench', ...queue], folder), worker()];
      await stuckProcess(folder);
      await until(() => rowsIn(folder).length === 1);
      for (const { child } of [doomed, bench]) child.kill('SIGKILL');
      await bench.ended;

      const heir = worker();
      await until(() => begun(folder).length === 4);
      expect((await start(['bench', ...queue], folder).ended).code).toBe(0);
      const rows = rowsIn(folder).map(({ seed, outcome }) => `${seed} ${outcome}`);
      expect(rows.sort()).toEqual(['1 feasible', '2 feasible', '3 feasible']);
      expect([...begun(folder)].sort().join('')).toBe('1223');
      heir.child.kill('SIGTERM');
      expect((await heir.ended).code).toBe(0);
    });

    it('has a worker run no solver that it was not given', async () => {
      const folder = scratchFolder(stallingFiles);
      const queue = ['--queue', await startRedis(redis)];
      start(['worker', ...queue], folder);
      const { code, stderr } = await start(['bench', 'trial.json', ...queue], folder).ended;
      expect([code, stderr]).toEqual([2, expect.stringContaining('lacks this code of "stalling"')]);
      expect(rowsIn(folder)).toEqual([]);
    });

    it('says that Redis refuses, without showing the password', async () => {
      const url = (await startRedis(redis, '--requirepass', 'right')).replace('//', '//:secret@');
      const { code, stderr } = await start(['worker', '--queue', url], scratchFolder()).ended;
      expect([code, stderr]).toEqual([2, expect.stringContaining('WRONGPASS')]);
      expect(stderr).not.toContain('secret');
    });
  },
);
