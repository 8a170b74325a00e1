import { useCallback, useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../api/http';

export interface Loaded<T> {
  data?: T;
  error?: string;
  reload: () => void;
}

/** Loads again when the key changes, and never shows what belongs to another key. A null key loads nothing. */
export function useLoad<T>(key: string | null, load: (signal: AbortSignal) => Promise<T>): Loaded<T> {
  const [result, setResult] = useState<{ key: string; data?: T; error?: string }>();
  const [round, setRound] = useState(0);
  const start = useEffectEvent(load);
  useEffect(() => {
    if (key === null) return;
    const stop = new AbortController();
    start(stop.signal).then(
      (data) => stop.signal.aborted || setResult({ key, data }),
      (error: unknown) => stop.signal.aborted || setResult({ key, error: messageOf(error) }),
    );
    return () => stop.abort();
  }, [key, round]);
  const reload = useCallback(() => setRound((last) => last + 1), []);
  return result?.key === key ? { ...result, reload } : { reload };
}

/** Work that a person starts, with whether it is under way and why it failed. */
export function useAction() {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  const run = (work: () => Promise<unknown>) => {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, error: messageOf(error) }),
    );
  };
  return { ...state, run };
}

export function useTitle(title: string | undefined) {
  useEffect(() => {
    document.title = title ? `${title} – Dragoman` : 'Dragoman';
  }, [title]);
}

export const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
