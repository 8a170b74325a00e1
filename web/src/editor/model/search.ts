import type { Edit, Segment } from '../../api/documents';
import { count } from '../../lib/format';
import { tell } from '../../ui/Notices';
import { rangesIn } from './filter';
import { replaced, searchable } from './pieces';
import { typed, type Workbench } from './workbench';

export type Side = 'source' | 'target';

/** Selects the next hit among the segments shown, going round at the end. */
export function findNext(bench: Workbench, side: Side, direction: 1 | -1) {
  const { search, hit } = bench.state;
  const hitsIn = (segment?: Segment) => {
    const all = segment ? rangesIn(searchable(segment[side]), search) : [];
    return direction > 0 ? all : all.reverse();
  };
  const near = hitsIn(bench.segment).find((range) => hit?.side !== side || (direction > 0 ? range.from >= hit.to : range.to <= hit.from));
  const segment = near ? bench.segment : bench.following((other) => hitsIn(other).length > 0, direction);
  const range = near ?? hitsIn(segment)[0];
  if (segment && range) bench.activate(segment.number, 'none', { hit: { ...range, side } });
  else if (search) tell(hit ? 'There is no further hit.' : `No ${side} has this text.`);
}

export function replaceOne(bench: Workbench, text: string) {
  const {
    segment,
    state: { hit },
  } = bench;
  if (hit?.side === 'target' && bench.mayEdit(segment)) {
    bench.file.edit([[segment.number, typed(segment, replaced(segment.target, [hit], text))]]);
    bench.set({ hit: { ...hit, to: hit.from + text.length } });
  }
  findNext(bench, 'target', 1);
}

export function replaceAll(bench: Workbench, text: string) {
  const edits: [number, Edit][] = [];
  let [hits, skipped] = [0, 0];
  for (const segment of bench.state.shown.map((number) => bench.file.segment(number))) {
    const ranges = rangesIn(searchable(segment?.target ?? []), bench.state.search);
    if (ranges.length === 0) continue;
    if (bench.mayEdit(segment)) {
      edits.push([segment.number, typed(segment, replaced(segment.target, ranges, text))]);
      hits += ranges.length;
    } else {
      skipped++;
    }
  }
  if (edits.length > 0) bench.file.edit(edits);
  bench.set({ hit: undefined });
  const locked = skipped > 0 ? ` ${count(skipped, 'locked segment')} left unchanged.` : '';
  tell(`${count(hits, 'replacement')} in ${count(edits.length, 'segment')}.${locked}`);
}
