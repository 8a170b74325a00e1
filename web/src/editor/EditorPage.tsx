import { useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { Link } from 'wouter';
import { type Changes, type FileInfo, filePath } from '../api/documents';
import { get } from '../api/http';
import { useLoad, useTitle } from '../lib/hooks';
import { useStore } from '../lib/store';
import { useSession } from '../session';
import { tell, warn, When } from '../ui/Notices';
import { FindBar } from './bars/FindBar';
import { Header, Trouble } from './bars/Header';
import { Toolbar } from './bars/Toolbar';
import { type Context, handleKey, type Opening } from './commands';
import { GoTo, Help } from './Dialogs';
import { Grid } from './grid/Grid';
import { useLookups } from './lookups';
import { OpenFile } from './model/document';
import { Workbench } from './model/workbench';
import { type Layout, Panes } from './panes/Panes';
import { AddComment } from './panes/Review';
import { AddTerm } from './panes/Terms';

export function EditorPage({ project, file }: { project: number; file: string }) {
  const [{ user }, path] = [useSession(), filePath(project, file)];
  const loaded = useLoad(path, async (signal) => {
    const [info, changes] = await Promise.all([get<FileInfo>(path, {}, signal), get<Changes>(`${path}/segments`, {}, signal)]);
    info.warnings.forEach(warn);
    return new Workbench(new OpenFile(path, user, changes), info);
  });
  useTitle(loaded.data?.info.name);
  if (loaded.data) return <Editor key={path} bench={loaded.data} project={project} />;
  return (
    <main className="centred">
      <When loaded={loaded}>{() => null}</When>
      {loaded.error && <Link href="/">All projects</Link>}
    </main>
  );
}

/** Saves for as long as the file is open, and once more when the page is hidden or left. */
function useSaving(file: OpenFile) {
  useEffect(() => {
    const stop = new AbortController();
    const options = { signal: stop.signal };
    file.sync.start();
    addEventListener('online', () => file.sync.schedule(0), options);
    document.addEventListener('visibilitychange', () => (document.hidden ? void file.sync.flush() : file.sync.schedule(0)), options);
    addEventListener(
      'beforeunload',
      (event) => {
        if (file.outbox.numbers.length > 0 && (file.state.failure || file.state.problems.size > 0 || !file.outbox.isDurable)) {
          event.preventDefault();
        }
      },
      options,
    );
    return () => {
      stop.abort();
      file.sync.stop();
    };
  }, [file]);
}

function Editor({ bench, project }: { bench: Workbench; project: number }) {
  const { active } = useStore(bench);
  const lookups = useLookups(bench);
  const [dialog, setDialog] = useState<Opening>();
  const [findRound, setFindRound] = useState(0);
  const [layout, setLayout] = useState<Layout>({ upper: 'Matches', lower: 'Findings', phrase: { text: '', side: 'source', round: 0 } });
  const change = (part: Partial<Layout>) => setLayout((last) => ({ ...last, ...part }));
  useSaving(bench.file);
  const isAsking = lookups.machine !== undefined;
  useEffect(() => change({ upper: 'Matches' }), [active, isAsking]);
  // A note to the translator should be read before typing starts.
  useEffect(() => change({ lower: bench.file.segment(active)?.comments.length ? 'Comments' : 'Findings' }), [bench, active]);

  const open = (what: Opening) => {
    const { info, field, sourceSelection } = bench;
    if (what === 'find' || what === 'replace') {
      setFindRound(findRound + 1);
    } else if (what === 'filter') {
      document.querySelector<HTMLInputElement>('#filter')?.select();
    } else if (what === 'concordance') {
      const inTarget = document.activeElement?.closest('.target') ? field?.selectedText.trim() : '';
      const text = inTarget || getSelection()?.toString().trim() || sourceSelection;
      change({ upper: 'Concordance', phrase: { text, side: inTarget ? 'target' : 'source', round: layout.phrase.round + 1 } });
    } else if (what === 'addTerm' && !info.termbases.some((termbase) => termbase.writable)) {
      tell('The project has no termbase that you can add to.');
    } else if (what === 'comment' && !(info.holdsComments && bench.mayEdit())) {
      tell(info.holdsComments ? 'This segment cannot be changed.' : 'This kind of file has no place for comments.');
    } else {
      if (what === 'comment') change({ lower: 'Comments' });
      setDialog(what);
    }
  };
  const context: Context = { bench, lookups, open };
  const onKey = useEffectEvent((event: KeyboardEvent) => handleKey(event, context));
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener('keydown', listener, true);
    return () => removeEventListener('keydown', listener, true);
  }, []);
  useLayoutEffect(() => (dialog ? undefined : bench.field?.focus()), [bench, dialog]);

  const close = () => setDialog(undefined);
  return (
    <div className="editor">
      <Header context={context} project={project} />
      <main>
        <Trouble bench={bench} />
        <Toolbar context={context} />
        {findRound > 0 && <FindBar bench={bench} round={findRound} onClose={() => setFindRound(0)} />}
        <div className="desk">
          <Grid bench={bench} terms={lookups.terms.data} />
          <Panes context={context} layout={layout} onChange={change} />
        </div>
      </main>
      {dialog === 'help' && <Help onClose={close} />}
      {dialog === 'goTo' && <GoTo bench={bench} onClose={close} />}
      {dialog === 'addTerm' && <AddTerm bench={bench} lookups={lookups} onClose={close} />}
      {dialog === 'comment' && bench.segment && <AddComment bench={bench} segment={bench.segment} onClose={close} />}
    </div>
  );
}
