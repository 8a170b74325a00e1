import type { Edit, EditResult } from '../../api/documents';
import { storage } from '../../lib/storage';
import { isConfirmed } from './pieces';

export type Problem = { kind: 'conflict' } | { kind: 'refused'; cause: string };

/** The edits of one segment that the server has not acknowledged, the oldest first. */
interface Queue {
  format: 1;
  number: number;
  version: string;
  edits: Edit[];
  /** The first may have arrived without an answer, so it is sent again as it is. Anything else would conflict with it. */
  sent: boolean;
  problem?: Problem;
}

const prefixOf = (user: string, path: string) => `outbox/${encodeURIComponent(user)}/${path}/`;

export const hasUnsentEdits = (user: string, path: string) => storage.keys(prefixOf(user, path)).length > 0;

/** Keeps every edit in the browser's storage from the keystroke until the server has it. */
export class Outbox {
  /** False once the browser has refused to store an edit. */
  isDurable = true;

  private readonly queues = new Map<number, Queue>();
  private readonly prefix: string;

  constructor(user: string, path: string) {
    // Each tab writes under keys of its own, and takes over what it finds when it opens the file.
    this.prefix = `${prefixOf(user, path)}${Math.random().toString(36).slice(2)}/`;
    for (const key of storage.keys(prefixOf(user, path))) {
      const queue = storage.read(key) as Partial<Queue> | null;
      if (queue?.format !== 1 || this.queues.has(queue.number ?? 0)) continue;
      if (this.keep({ ...(queue as Queue), problem: undefined })) storage.write(key, null);
    }
  }

  get numbers() {
    return [...this.queues.keys()];
  }

  get hasWork() {
    return [...this.queues.values()].some((queue) => !queue.problem);
  }

  get problems(): ReadonlyMap<number, Problem> {
    return new Map([...this.queues.values()].flatMap(({ number, problem }) => (problem ? [[number, problem]] : [])));
  }

  latest(number: number) {
    return this.queues.get(number)?.edits.at(-1);
  }

  add(number: number, version: string, edit: Edit) {
    const queue = this.queues.get(number) ?? { format: 1, number, version, edits: [], sent: false };
    // A confirmation has effects of its own, so typing on does not replace it.
    const kept = queue.problem ? [] : queue.edits.filter((earlier, at) => (at === 0 && queue.sent) || isConfirmed(earlier.status));
    this.keep({ ...queue, edits: [...kept, edit], problem: queue.problem?.kind === 'conflict' ? queue.problem : undefined });
  }

  /** What to send next. */
  take(most: number) {
    return [...this.queues.values()]
      .filter((queue) => !queue.problem)
      .slice(0, most)
      .map((queue) => {
        if (!queue.sent) this.keep({ ...queue, sent: true });
        return { ...(queue.edits[0] as Edit), number: queue.number, version: queue.version };
      });
  }

  settle({ number, outcome, version = '', cause = '' }: EditResult) {
    const queue = this.queues.get(number);
    if (!queue) return;
    if (outcome === 'conflict') this.keep({ ...queue, sent: false, problem: { kind: outcome } });
    else if (queue.edits.length > 1) this.keep({ ...queue, version: version || queue.version, sent: false, edits: queue.edits.slice(1) });
    else if (outcome === 'refused') this.keep({ ...queue, sent: false, problem: { kind: outcome, cause } });
    else this.drop(number);
  }

  drop(number: number) {
    this.queues.delete(number);
    storage.write(`${this.prefix}${number}`, null);
  }

  private keep(queue: Queue) {
    this.queues.set(queue.number, queue);
    const isStored = storage.write(`${this.prefix}${queue.number}`, queue);
    this.isDurable &&= isStored;
    return isStored;
  }
}
