import type { Progress } from '../api/projects';
import { number, percent } from '../lib/format';

export function ProgressBar({ progress: { words, confirmedWords, draftWords } }: { progress: Progress }) {
  const done = percent(confirmedWords, words);
  const text = `${number(confirmedWords)} of ${number(words)} words confirmed, ${number(draftWords)} in draft`;
  return (
    <div className="progress" role="progressbar" aria-label="Progress" aria-valuenow={done} aria-valuetext={text} title={text}>
      <span className="track">
        <span className="confirmed" style={{ width: `${done}%` }} />
        <span className="draft" style={{ width: `${percent(draftWords, words)}%` }} />
      </span>
      <span className="figure">{done}%</span>
    </div>
  );
}
