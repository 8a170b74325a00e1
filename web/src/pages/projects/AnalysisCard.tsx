import { useState } from 'react';
import { call, get } from '../../api/http';
import { type Analysis, type Project, targetsOf } from '../../api/projects';
import { count, number } from '../../lib/format';
import { useAction, useLoad } from '../../lib/hooks';
import { Button } from '../../ui/Button';
import { Alert, tell, When } from '../../ui/Notices';
import { Card } from '../Page';

export const pretranslate = (project: number, language: string) =>
  call<{ segments: number }>('POST', `projects/${project}/pretranslation`, { query: { language } });

const looks: Record<string, string | undefined> = {
  repeated: 'repeated',
  crossFileRepeated: 'repeated',
  fuzzy: 'fuzzy',
  internalFuzzy: 'fuzzy',
  new: 'new',
};

export function AnalysisCard({ project, onChanged }: { project: Project; onChanged: () => void }) {
  const targets = targetsOf(project);
  const [language, setLanguage] = useState(targets[0]?.code ?? '');
  const analysis = useLoad(JSON.stringify([language, project.memories]), (signal) =>
    get<Analysis>(`projects/${project.id}/analysis`, { language }, signal),
  );
  const { busy, error, run } = useAction();
  const apply = () =>
    run(async () => {
      tell(`${count((await pretranslate(project.id, language)).segments, 'segment')} pre-translated.`);
      onChanged();
    });
  const actions = (
    <>
      {targets.length > 1 && (
        <select aria-label="Language of the analysis" value={language} onChange={({ target }) => setLanguage(target.value)}>
          {targets.map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </select>
      )}
      {project.right !== 'read' && Boolean(analysis.data?.memories.length) && (
        <Button aria-disabled={busy} onClick={busy ? undefined : apply}>
          {busy && <span className="spinner" />}Pre-translate
        </Button>
      )}
    </>
  );
  return (
    <Card title="Analysis" actions={actions}>
      <When loaded={analysis}>
        {({ bands, memories, warnings }) => (
          <div className="body stack">
            <Alert text={error} />
            {[...new Set(warnings)].map((warning) => (
              <Alert key={warning} text={warning} level="warning" />
            ))}
            <Chart bands={bands} />
            <small>{memories.length > 0 ? `Against the memories as they are now: ${memories.join(', ')}.` : 'Without a memory.'}</small>
          </div>
        )}
      </When>
    </Card>
  );
}

/** A bar chart that is a table too, so that it can be read without seeing it. */
function Chart({ bands }: Pick<Analysis, 'bands'>) {
  const sum = (key: 'segments' | 'words') => bands.reduce((all, band) => all + band[key], 0);
  const [total, widest] = [sum('words'), Math.max(1, ...bands.map(({ words }) => words))];
  return (
    <table className="chart">
      <thead>
        <tr>
          <th>Match</th>
          <td />
          <th className="amount">Words</th>
          <th className="amount">Share</th>
          <th className="amount">Segments</th>
        </tr>
      </thead>
      <tbody>
        {bands.map(({ name, band, words, segments }) => (
          <tr key={name} className={segments === 0 ? 'nothing' : (looks[band] ?? 'done')}>
            <th scope="row">{name}</th>
            <td className="bar">{words > 0 && <span style={{ width: `max(2px, ${(100 * words) / widest}%)` }} />}</td>
            <td className="amount">{number(words)}</td>
            <td className="amount">{Math.round((100 * words) / Math.max(1, total))}%</td>
            <td className="amount">{number(segments)}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Total</th>
          <td />
          <td className="amount">{number(total)}</td>
          <td />
          <td className="amount">{number(sum('segments'))}</td>
        </tr>
      </tfoot>
    </table>
  );
}
