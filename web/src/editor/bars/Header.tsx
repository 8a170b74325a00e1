import { ChevronLeft, CircleAlert, CloudCheck, CloudOff, Download, Eye, Keyboard } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { Link } from 'wouter';
import type { Segment } from '../../api/documents';
import { download } from '../../api/http';
import type { Progress } from '../../api/projects';
import { count } from '../../lib/format';
import { useStore } from '../../lib/store';
import { Button } from '../../ui/Button';
import { attempt, warn } from '../../ui/Notices';
import { ProgressBar } from '../../ui/ProgressBar';
import { ThemeButton } from '../../ui/ThemeButton';
import { commands, type Context, titleOf } from '../commands';
import { isConfirmed } from '../model/pieces';
import type { Workbench } from '../model/workbench';

function progressOf(segments: Segment[]): Progress {
  const progress = { words: 0, confirmedWords: 0, draftWords: 0 };
  for (const { words, locked, status, target } of segments) {
    progress.words += words;
    if (locked || isConfirmed(status)) progress.confirmedWords += words;
    else if (target.length > 0) progress.draftWords += words;
  }
  return progress;
}

export function Header({ context: { bench, open }, project }: { context: Context; project: number }) {
  const { segments } = useStore(bench.file);
  const { info, file } = bench;
  const menu = useRef<HTMLDivElement>(null);
  const save = (path: string, query?: Record<string, string>) => () => {
    menu.current?.hidePopover();
    attempt(
      file.sync.flush().then(async (isSent) => {
        if (!isSent || file.state.problems.size > 0) warn('Some edits are not saved yet, so the file would lack them.');
        else (await download(path, query)).forEach(warn);
      }),
    );
  };
  return (
    <header className="top">
      <Link href={`/projects/${project}`} className="back">
        <ChevronLeft size={16} aria-hidden />
        <bdi>{info.projectName === info.name ? 'Overview' : info.projectName}</bdi>
      </Link>
      <h1>
        <bdi>{info.name}</bdi>
      </h1>
      <span className="spacer" />
      <SaveState bench={bench} />
      <ProgressBar progress={useMemo(() => progressOf(segments), [segments])} />
      <Button icon={Download} popoverTarget="downloads">
        Download
      </Button>
      <div ref={menu} id="downloads" popover="auto" className="menu">
        {info.hasTargetFile && (
          <Button look="quiet" onClick={save(`${file.path}/target`)}>
            Target file
          </Button>
        )}
        <Button look="quiet" onClick={save(`${file.path}/bilingual`)}>
          Bilingual file
        </Button>
        {info.fromPackage && (
          <Button look="quiet" onClick={save(`projects/${project}/return-package`, { language: info.target.code })}>
            Return package
          </Button>
        )}
      </div>
      <Button icon={Keyboard} label={titleOf(commands.help)} onClick={() => open('help')} />
      <ThemeButton />
    </header>
  );
}

function SaveState({ bench }: { bench: Workbench }) {
  const { failure, isSaving, problems } = useStore(bench.file);
  const [first] = problems.keys();
  if (first !== undefined) {
    return (
      <Button look="quiet" icon={CircleAlert} className="saving error" onClick={() => bench.activate(first)}>
        {count(problems.size, 'segment')} not saved
      </Button>
    );
  }
  const [Icon, text] = failure
    ? [CloudOff, 'Offline']
    : !bench.info.writable
      ? [Eye, 'Read only']
      : [CloudCheck, isSaving ? 'Saving…' : 'Saved'];
  return (
    <span className={failure ? 'saving error' : 'saving'}>
      <Icon size={16} aria-hidden />
      {text}
    </span>
  );
}

/** Says aloud what the header only shows. */
export function Trouble({ bench }: { bench: Workbench }) {
  const { failure, problems } = useStore(bench.file);
  const { outbox, sync } = bench.file;
  const waiting = outbox.numbers.length;
  const kept = outbox.isDurable ? 'kept in this browser' : 'only on this page, so leave it open';
  return (
    <div role="alert">
      {failure && (
        <p className="banner">
          <CloudOff size={16} aria-hidden />
          <span>
            <b>{failure}</b> Retrying. {waiting > 0 ? `Your edits to ${count(waiting, 'segment')} are ${kept}.` : 'You can keep typing.'}
          </span>
          <Button onClick={() => sync.schedule(0)}>Retry now</Button>
        </p>
      )}
      {problems.size > 0 && <p className="unseen">{count(problems.size, 'segment')} could not be saved. The choices follow the target.</p>}
    </div>
  );
}
