import { InputError } from '@lanebench/model';
import type { Redis } from 'ioredis';
import type { Terms } from '../run/job.ts';

export const QUEUE = 'lanebench';

/** A run on the queue. It names its solver by digest, so that a worker runs only code it has. */
export interface Order {
  readonly solver: string;
  readonly solverId: string;
  readonly terms: Terms;
  /** The Redis key of the problem, which all runs on it share. */
  readonly problemKey: string;
}

/** Connects, or refuses at once. A connection that drops later is tried again and again. */
export async function connect(url: string, warn: (message: string) => void): Promise<Redis> {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address?.host || !/^rediss?:$/.test(address.protocol)) {
    throw new InputError('--queue', 'expected a URL such as redis://localhost:6379.');
  }
  // Without the password.
  const place = `${address.protocol}//${address.host}`;
  const { Redis } = await import('ioredis');
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  let cause: string | undefined;
  redis.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    cause ??= code ?? message;
  });
  await redis.connect().catch(({ message }) => {
    redis.disconnect();
    throw new InputError(place, `Redis cannot be reached: ${cause ?? message}.`);
  });

  const warnOfLoss = () => {
    redis.once('reconnecting', () => {
      warn(`Lost ${place}. Trying again.`);
      redis.once('ready', warnOfLoss);
    });
  };
  warnOfLoss();
  return redis;
}
