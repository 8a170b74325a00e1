import type { Changes } from '../../api/documents';
import { call, messageOf, Refusal } from '../../api/http';
import type { Outbox } from './outbox';

const [POLL, LONGEST_RETRY, TIMEOUT, BATCH] = [2000, 5000, 30_000, 200];

/** One request at a time: it sends what the outbox has, or else asks what others changed. It never gives up. */
export class Sync {
  private timer?: ReturnType<typeof setTimeout>;
  private due = Infinity;
  private running?: Promise<boolean>;
  private failures = 0;
  private batch = BATCH;
  private isStopped = false;

  constructor(
    private readonly path: string,
    private cursor: string,
    private readonly outbox: Outbox,
    private readonly onChanges: (changes: Changes) => void,
    private readonly onFailure: (message: string | undefined) => void,
  ) {}

  /** Runs after at most this many milliseconds. */
  schedule(delay: number) {
    if (this.isStopped || Date.now() + delay >= this.due) return;
    clearTimeout(this.timer);
    this.due = Date.now() + delay;
    this.timer = setTimeout(() => void this.run(), delay);
  }

  /** Returns whether the server now has everything that can be sent. */
  async flush() {
    while (this.outbox.hasWork) {
      if (!(await this.run())) return false;
    }
    return true;
  }

  /** Fetches what has changed up to now; a request that is under way may be older. */
  async refresh() {
    await this.running;
    await this.run();
  }

  start() {
    this.isStopped = false;
    this.schedule(0);
  }

  stop() {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.due = Infinity;
    void this.flush();
  }

  private run() {
    clearTimeout(this.timer);
    this.due = Infinity;
    return (this.running ??= this.exchange().finally(() => {
      this.running = undefined;
      const idle = document.hidden ? 10 * POLL : POLL;
      this.schedule(this.failures > 0 ? Math.min(250 * 2 ** this.failures, LONGEST_RETRY) : this.outbox.hasWork ? 100 : idle);
    }));
  }

  private async exchange() {
    const edits = this.outbox.take(this.batch);
    const options = { query: { after: this.cursor }, signal: AbortSignal.timeout(TIMEOUT) };
    try {
      // A small request may outlive its page.
      const changes = await (edits.length > 0
        ? call<Changes>('POST', `${this.path}/edits`, { ...options, body: { edits }, keepalive: JSON.stringify(edits).length < 15_000 })
        : call<Changes>('GET', `${this.path}/segments`, options));
      [this.cursor, this.failures] = [changes.cursor, 0];
      if (edits.length === 0) this.batch = BATCH;
      changes.results?.forEach((result) => this.outbox.settle(result));
      this.onChanges(changes);
      return true;
    } catch (error) {
      // Sent again as it is, such a request would hold up every later edit. Halving finds the edit at fault, or a size that fits.
      if (error instanceof Refusal && (error.status === 400 || error.status === 413) && edits[0]) {
        if (edits.length > 1) this.batch = Math.ceil(edits.length / 2);
        else this.outbox.settle({ number: edits[0].number, outcome: 'refused', cause: error.message });
        this.onFailure(undefined);
        return true;
      }
      this.failures++;
      this.onFailure(error instanceof Refusal && error.status < 502 ? messageOf(error) : 'The connection is lost.');
      return false;
    }
  }
}
