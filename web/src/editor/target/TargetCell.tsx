import { useLayoutEffect, useRef } from 'react';
import type { Segment } from '../../api/documents';
import type { Workbench } from '../model/workbench';
import { type Highlight, TargetField } from './field';

export function TargetCell({ bench, segment, highlights }: { bench: Workbench; segment: Segment; highlights: Highlight[] }) {
  const place = useRef<HTMLDivElement>(null);
  // In the same task as the key that led here, so that the next key finds the field.
  useLayoutEffect(() => {
    if (!place.current || !bench.segment) return;
    const field = (bench.field = new TargetField(place.current, bench, bench.segment));
    field.focus(bench.state.caret);
    return () => {
      if (bench.field === field) bench.field = undefined;
      field.destroy();
    };
  }, [bench]);
  useLayoutEffect(() => bench.field?.show(segment, highlights), [bench, segment, highlights]);
  return <div ref={place} />;
}
