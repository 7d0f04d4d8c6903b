import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, hostname, totalmem } from 'node:os';
import { digest } from '../digest.ts';
import type { Host } from '../host.ts';
import type { Environment } from '../results/row.ts';

function currentCommit(): string | undefined {
  const args = ['describe', '--always', '--dirty', '--abbrev=12', '--exclude=*'];
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

export function describeEnvironment(host: Host): Environment {
  return {
    lanebench: host.version,
    node: process.version,
    commit: currentCommit(),
    machine: digest(hostname()).slice(0, 8),
    platform: `${process.platform} ${process.arch}`,
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    memoryMb: Math.round(totalmem() / 2 ** 20),
  };
}
