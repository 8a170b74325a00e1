import { memo, type MouseEvent, useEffect, useMemo, useRef } from 'react';
import type { Finding, Segment, Term } from '../../api/documents';
import { classes, joined } from '../../lib/format';
import { Button } from '../../ui/Button';
import { rangesIn } from '../model/filter';
import { contextLabel } from '../model/labels';
import type { Problem } from '../model/outbox';
import { rangeOf, searchable } from '../model/pieces';
import type { Side } from '../model/search';
import type { Workbench } from '../model/workbench';
import type { Highlight } from '../target/field';
import { TargetCell } from '../target/TargetCell';
import { SegmentText } from './SegmentText';
import { Flags, StatusCell } from './StatusCell';

interface Props {
  bench: Workbench;
  segment: Segment;
  index: number;
  top: number;
  measure: (element: HTMLElement | null) => void;
  isActive: boolean;
  search: RegExp | null;
  hit?: Workbench['state']['hit'];
  terms?: Term[];
  findings?: Finding[];
  problem?: Problem;
  /** The server's version, while there is a problem. */
  theirs?: Segment;
}

export const Row = memo(function Row({ bench, segment, index, top, measure, isActive, search, hit, terms, findings, ...trouble }: Props) {
  const { source, target } = bench.info;
  const highlights = useMemo(() => {
    const of = (side: Side): Highlight[] => [
      ...rangesIn(searchable(segment[side]), search).map((range) => ({ ...range, className: 'found' })),
      ...(hit?.side === side ? [{ ...hit, className: 'current' }] : []),
    ];
    const recognised = terms?.map((term) => ({ ...rangeOf(segment.source, term.range), className: 'term' })) ?? [];
    return { source: [...of('source'), ...recognised], target: of('target') };
  }, [segment, search, hit, terms]);

  const clickSource = (event: MouseEvent) => {
    const [selected, tag] = [getSelection()?.toString().trim() ?? '', (event.target as HTMLElement).dataset.tag];
    if (isActive && tag && !selected) bench.field?.insertTag(tag);
    else bench.activate(segment.number, selected ? 'none' : 'end');
    bench.sourceSelection = selected;
  };
  const pressTarget = (event: MouseEvent) => {
    if (isActive && event.target !== event.currentTarget) return;
    event.preventDefault();
    bench.activate(segment.number, { left: event.clientX, top: event.clientY });
  };
  const [code, context] = contextLabel(segment.context ?? '', segment.contextDetail);
  return (
    <div
      ref={measure}
      role="row"
      data-index={index}
      data-segment={segment.number}
      aria-rowindex={index + 2}
      aria-selected={isActive}
      className={classes('row', segment.locked && 'locked', trouble.problem && 'troubled')}
      style={{ transform: `translateY(${top}px)` }}
    >
      <div role="rowheader" className="number" title={segment.id} onClick={() => bench.activate(segment.number)}>
        {segment.id}
      </div>
      <div role="gridcell" className="source" onClick={clickSource}>
        <SegmentText pieces={segment.source} tags={segment.tags} language={source} highlights={highlights.source} />
        {isActive && segment.contextDetail && (
          <small className="detail" dir="auto">
            {segment.contextDetail}
          </small>
        )}
      </div>
      <StatusCell segment={segment} />
      <div role="gridcell" className="target" onMouseDown={pressTarget}>
        {isActive ? (
          <TargetCell bench={bench} segment={segment} highlights={highlights.target} />
        ) : (
          <SegmentText pieces={segment.target} tags={segment.tags} language={target} highlights={highlights.target} />
        )}
      </div>
      <div role="gridcell" className="context">
        <Flags segment={segment} findings={findings} />
        {code && <abbr title={joined(context, segment.contextDetail)}>{code}</abbr>}
      </div>
      {trouble.problem && trouble.theirs && <Trouble bench={bench} problem={trouble.problem} theirs={trouble.theirs} />}
    </div>
  );
});

function Trouble({ bench, problem, theirs }: { bench: Workbench; problem: Problem; theirs: Segment }) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (bench.state.active === theirs.number) box.current?.scrollIntoView({ block: 'nearest' });
  }, [bench, theirs.number]);
  const resolve = (keepMine: boolean) => () => {
    bench.file.resolve(theirs.number, keepMine);
    bench.activate(theirs.number);
  };
  return (
    <div ref={box} role="gridcell" className="trouble">
      {problem.kind === 'conflict' ? (
        <>
          <strong>{theirs.changedBy ?? 'Another program'} changed this segment while you were editing it:</strong>
          {theirs.target.length > 0 ? (
            <SegmentText pieces={theirs.target} tags={theirs.tags} language={bench.info.target} />
          ) : (
            <p>(empty)</p>
          )}
          <div className="actions">
            <Button look="primary" onClick={resolve(true)}>
              Keep mine
            </Button>
            <Button onClick={resolve(false)}>Take theirs</Button>
          </div>
        </>
      ) : (
        <>
          <strong>Not saved: {problem.cause}</strong>
          <div className="actions">
            <Button onClick={resolve(false)}>Discard my edit</Button>
          </div>
        </>
      )}
    </div>
  );
}
