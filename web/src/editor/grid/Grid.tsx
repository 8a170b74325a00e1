import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useMemo, useRef } from 'react';
import type { Term } from '../../api/documents';
import { useStore } from '../../lib/store';
import { Button } from '../../ui/Button';
import { noFilter, patternOf, placeOf } from '../model/filter';
import type { Workbench } from '../model/workbench';
import { Row } from './Row';

const [HEADER, ROW] = [30, 38];

/** Only the rows in view exist, and the active one, which holds the focus wherever the grid is scrolled. */
export function Grid({ bench, terms }: { bench: Workbench; terms?: Term[] }) {
  const { active, shown, findings, search, filter, hit } = useStore(bench);
  const { segments, saved, problems } = useStore(bench.file);
  const scroller = useRef<HTMLDivElement>(null);
  const activeIndex = Math.min(placeOf(shown, active), shown.length - 1);
  const rows = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW,
    getItemKey: useCallback((index: number) => shown[index] ?? 0, [shown]),
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), activeIndex])].sort((a, b) => a - b),
      [activeIndex],
    ),
    overscan: 6,
    scrollMargin: HEADER,
    scrollPaddingStart: HEADER + 2 * ROW,
    scrollPaddingEnd: 3 * ROW,
    useFlushSync: false,
  });
  useLayoutEffect(() => {
    // A row that was clicked is in view, and must stay under the pointer.
    if (activeIndex >= 0 && typeof bench.state.caret !== 'object') rows.scrollToIndex(activeIndex);
  }, [bench, rows, activeIndex, shown, hit]);
  const marked = useMemo(() => search ?? patternOf(filter.text), [search, filter.text]);

  return (
    <div ref={scroller} className="scroller">
      <div role="grid" className="grid" aria-label="Segments" aria-rowcount={shown.length + 1}>
        <div role="row" className="row head" aria-rowindex={1}>
          <div role="columnheader" className="number">
            #
          </div>
          <div role="columnheader">{bench.info.source.name}</div>
          <div role="columnheader">Status</div>
          <div role="columnheader">{bench.info.target.name}</div>
          <div role="columnheader">
            <span className="unseen">Structure</span>
          </div>
        </div>
        <div role="rowgroup" className="rows" style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, key, start }) => {
            const number = shown[index] ?? 0;
            const [segment, isActive, problem] = [segments[number - 1], number === active, problems.get(number)];
            return (
              segment && (
                <Row
                  key={key}
                  bench={bench}
                  segment={segment}
                  index={index}
                  top={start - HEADER}
                  measure={rows.measureElement}
                  isActive={isActive}
                  search={marked}
                  hit={isActive ? hit : undefined}
                  terms={isActive ? terms : undefined}
                  findings={findings.get(number)}
                  problem={problem}
                  theirs={problem && saved[number - 1]}
                />
              )
            );
          })}
        </div>
      </div>
      {shown.length === 0 && (
        <div className="empty">
          <p>{segments.length === 0 ? 'This file has nothing to translate.' : 'No segment passes the filter.'}</p>
          {segments.length > 0 && <Button onClick={() => bench.setFilter(noFilter)}>Show all segments</Button>}
        </div>
      )}
    </div>
  );
}
