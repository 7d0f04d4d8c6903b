import type { Reply, Request } from './messages.ts';
import { solve } from './solve.ts';

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  const reply: Reply = await solve(data).catch((error) => ({ error: String(error) }));
  postMessage(reply);
});
