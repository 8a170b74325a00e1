import type { Content } from '../../api/documents';

export interface Change {
  number: number;
  before: Content;
  after: Content;
}

const [DEPTH, PAUSE] = [500, 800];

/** One undo list for the whole file. Typing without a pause is one step. */
export class History {
  private readonly done: Change[][] = [];
  private undone: Change[][] = [];
  private typedAt = 0;

  record(changes: Change[], isTyping: boolean) {
    const [last, next] = [this.done.at(-1)?.[0], changes[0]];
    if (isTyping && Date.now() - this.typedAt < PAUSE && last && last.number === next?.number) last.after = next.after;
    else if (this.done.push(changes) > DEPTH) this.done.shift();
    this.typedAt = isTyping ? Date.now() : 0;
    this.undone = [];
  }

  /** The changes that take the last step back, or make the last undone one again. */
  step(back: boolean): Change[] {
    const [from, to] = back ? [this.done, this.undone] : [this.undone, this.done];
    const changes = from.pop();
    if (changes) to.push(changes);
    this.typedAt = 0;
    return changes?.map((change) => (back ? { ...change, before: change.after, after: change.before } : change)) ?? [];
  }
}
