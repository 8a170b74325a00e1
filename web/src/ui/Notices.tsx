import { CircleAlert, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../api/http';
import type { Loaded } from '../lib/hooks';
import { Store, useStore } from '../lib/store';
import { Button } from './Button';

const notices = new Store<{ shown: { text: string; lasting: boolean }[] }>({ shown: [] });

const dismiss = (text: string) => notices.set({ shown: notices.state.shown.filter((notice) => notice.text !== text) });

function show(text: string, lasting: boolean) {
  notices.set({ shown: [...notices.state.shown.filter((notice) => notice.text !== text).slice(-4), { text, lasting }] });
  if (!lasting) setTimeout(() => dismiss(text), 4000);
}

export const tell = (text: string) => show(text, false);

/** Stays until it is closed. */
export const warn = (text: string) => show(text, true);

/** Runs work that has no form to show its failure in. */
export const attempt = (work: Promise<unknown>) => void work.catch((error: unknown) => warn(messageOf(error)));

export function Notices() {
  return (
    <div className="notices" role="status">
      {useStore(notices).shown.map(({ text, lasting }) => (
        <div key={text} className="notice">
          {lasting && <TriangleAlert size={16} className="warning" aria-hidden />}
          <span>{text}</span>
          {lasting && <Button icon={X} label="Dismiss" onClick={() => dismiss(text)} />}
        </div>
      ))}
    </div>
  );
}

export function Alert({ text, level = 'error' }: { text?: string; level?: 'error' | 'warning' }) {
  const Icon = level === 'error' ? CircleAlert : TriangleAlert;
  return text ? (
    <p className={`alert ${level}`} role={level === 'error' ? 'alert' : undefined}>
      <Icon size={16} aria-hidden />
      {text}
    </p>
  ) : null;
}

/** Shows what was loaded, or that it is on its way, or why it is not. */
export function When<T>({ loaded, children }: { loaded: Loaded<T>; children: (data: T) => ReactNode }) {
  if (loaded.data !== undefined) return children(loaded.data);
  if (loaded.error === undefined)
    return (
      <p className="loading">
        <span className="spinner" />
        Loading…
      </p>
    );
  return (
    <div className="failed">
      <Alert text={loaded.error} />
      <Button onClick={loaded.reload}>Try again</Button>
    </div>
  );
}
