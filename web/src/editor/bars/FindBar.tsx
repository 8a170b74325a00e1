import { CaseSensitive, ChevronDown, ChevronUp, WholeWord, X } from 'lucide-react';
import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { Button } from '../../ui/Button';
import { patternOf } from '../model/filter';
import { findNext, replaceAll, replaceOne, type Side } from '../model/search';
import type { Workbench } from '../model/workbench';

/** @param round Changes each time the bar is asked for. */
export function FindBar({ bench, round, onClose }: { bench: Workbench; round: number; onClose: () => void }) {
  const [text, setText] = useState(() => bench.field?.selectedText ?? '');
  const [replacement, setReplacement] = useState('');
  const [side, setSide] = useState<Side>('target');
  const [matchCase, setMatchCase] = useState(false);
  const [wholeWords, setWholeWords] = useState(false);
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => box.current?.select(), [round]);
  useEffect(() => {
    bench.set({ search: patternOf(text, matchCase, wholeWords), hit: undefined });
    return () => bench.set({ search: null, hit: undefined });
  }, [bench, text, matchCase, wholeWords]);

  const close = () => {
    onClose();
    bench.field?.focus();
  };
  const onEnter = (run: (event: KeyboardEvent) => void) => (event: KeyboardEvent) => {
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) run(event);
  };
  const cannotReplace = !text || side === 'source' || !bench.info.writable;
  return (
    <div className="toolbar" role="search" aria-label="Find and replace" onKeyDown={(event) => event.key === 'Escape' && close()}>
      <input
        ref={box}
        dir="auto"
        aria-label="Find"
        placeholder="Find"
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={onEnter((event) => findNext(bench, side, event.shiftKey ? -1 : 1))}
      />
      <input
        dir="auto"
        aria-label="Replace with"
        placeholder="Replace with"
        value={replacement}
        disabled={side === 'source'}
        onChange={(event) => setReplacement(event.target.value)}
        onKeyDown={onEnter(() => replaceOne(bench, replacement))}
      />
      <select aria-label="Find in" value={side} onChange={(event) => setSide(event.target.value as Side)}>
        <option value="target">In the target</option>
        <option value="source">In the source</option>
      </select>
      <Button icon={CaseSensitive} label="Match case" aria-pressed={matchCase} onClick={() => setMatchCase(!matchCase)} />
      <Button icon={WholeWord} label="Whole words" aria-pressed={wholeWords} onClick={() => setWholeWords(!wholeWords)} />
      <Button icon={ChevronUp} label="Previous (Shift+Enter)" onClick={() => findNext(bench, side, -1)} />
      <Button icon={ChevronDown} label="Next (Enter)" onClick={() => findNext(bench, side, 1)} />
      <Button disabled={cannotReplace} onClick={() => replaceOne(bench, replacement)}>
        Replace
      </Button>
      <Button disabled={cannotReplace} onClick={() => replaceAll(bench, replacement)}>
        Replace all
      </Button>
      <span className="spacer" />
      <Button icon={X} label="Close find and replace" onClick={close} />
    </div>
  );
}
