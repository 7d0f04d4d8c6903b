const WIDTH = 24;
/** Where standard error is no terminal, there are this many lines. */
const LINES = 20;

function duration(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

/** Progress on standard error: one line that is redrawn in a terminal, and plain lines elsewhere. */
export class ProgressBar {
  private readonly startedAt = performance.now();
  private linesWritten = 0;

  constructor(
    private readonly unit: string,
    private readonly stream = process.stderr,
  ) {}

  show(done: number, total: number): void {
    const { stream } = this;
    const msLeft = ((performance.now() - this.startedAt) * (total - done)) / done;
    const left = done > 0 && done < total ? `, about ${duration(msLeft)} left` : '';
    const text = `${done}/${total} ${this.unit}${left}`;
    if (stream.isTTY) {
      const bar = '█'.repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, '░');
      this.clear();
      stream.write(`${bar} ${text}`.slice(0, (stream.columns || 80) - 1));
      return;
    }
    const due = Math.floor((LINES * done) / total);
    if (due > this.linesWritten) stream.write(`${text}\n`);
    this.linesWritten = due;
  }

  /** Makes room for other output. */
  clear(): void {
    if (this.stream.isTTY) this.stream.write('\r\x1b[K');
  }
}
