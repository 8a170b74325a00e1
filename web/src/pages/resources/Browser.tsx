import { type ReactNode, useState } from 'react';
import { get, type Page } from '../../api/http';
import { pause, useLoad } from '../../lib/hooks';
import { Button } from '../../ui/Button';
import { When } from '../../ui/Notices';

const PAGE = 50;

interface Props<T> {
  noun: string;
  /** The route that lists them. */
  path: string;
  /** Changes when the list has to be loaded again. */
  version: string;
  search: (text: string, signal: AbortSignal) => Promise<T[]>;
  tools: ReactNode;
  children: (items: T[], isSearch: boolean) => ReactNode;
}

/** Pages through units or entries, or searches them. */
export function Browser<T>({ noun, path, version, search, tools, children }: Props<T>) {
  const [text, setText] = useState('');
  const [cursors, setCursors] = useState<string[]>([]);
  const [query, after] = [text.trim(), cursors.at(-1)];
  const page = useLoad<Page<T>>(JSON.stringify([query, after]), async (signal) => {
    if (!query) return get(path, { after, limit: PAGE }, signal);
    await pause(200);
    return { items: await search(query, signal) };
  });
  const [loadedVersion, setLoadedVersion] = useState(version);
  if (loadedVersion !== version) {
    // The rows stay while they are loaded again, and with them the focus.
    setLoadedVersion(version);
    page.reload();
  }
  const next = page.data?.next;
  return (
    <div className="card">
      <header>
        <input
          type="search"
          dir="auto"
          aria-label={`Search ${noun}`}
          placeholder={`Search ${noun}`}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        {tools}
      </header>
      <When loaded={page}>
        {({ items }) =>
          items.length > 0 ? children(items, query !== '') : <p className="empty">{query ? 'Nothing found.' : `No ${noun} here yet.`}</p>
        }
      </When>
      {!query && (next ?? after) && (
        <footer>
          <Button look="quiet" disabled={!after} onClick={() => setCursors(cursors.slice(0, -1))}>
            Previous
          </Button>
          <Button look="quiet" disabled={!next} onClick={() => next && setCursors([...cursors, next])}>
            Next
          </Button>
        </footer>
      )}
    </div>
  );
}
