import { signal } from '@preact/signals';
import workerScript from '../worker/main.ts?script';
import type { Reply, Request, Result } from '../worker/messages.ts';
import { notice, warn } from './notice.ts';

/** The solver that is at work, if any. */
export const job = signal<{ readonly label: string; cancel(): void }>();

let workerUrl: string | undefined;

/** Solves in a web worker. Gives nothing if that is cancelled, or fails, which the user is told. */
export function runJob(label: string, request: Request): Promise<Result | undefined> {
  job.value?.cancel();
  notice.value = undefined;
  workerUrl ??= URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
  const worker = new Worker(workerUrl);
  return new Promise((resolve) => {
    const finish = (reply?: Reply) => {
      worker.terminate();
      job.value = undefined;
      if (reply && 'error' in reply) resolve(void warn(reply.error));
      else resolve(reply);
    };
    worker.onmessage = ({ data }) => finish(data);
    worker.onerror = ({ message }) => finish({ error: message ?? 'The solver could not start.' });
    job.value = { label, cancel: () => finish() };
    worker.postMessage(request);
  });
}
