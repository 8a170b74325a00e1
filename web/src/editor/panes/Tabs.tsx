import { type KeyboardEvent, type ReactNode, useId } from 'react';

interface Props<T extends string> {
  names: T[];
  counts?: Partial<Record<T, number>>;
  selected: T;
  onSelect: (name: T) => void;
  action?: ReactNode;
  children: ReactNode;
}

export function Tabs<T extends string>({ names, counts, selected, onSelect, action, children }: Props<T>) {
  const id = useId();
  const step = (event: KeyboardEvent) => {
    const by = { ArrowRight: 1, ArrowLeft: names.length - 1 }[event.key];
    const at = (names.indexOf(selected) + (by ?? 0)) % names.length;
    if (!by) return;
    onSelect(names[at] ?? selected);
    (event.currentTarget.children[at] as HTMLElement).focus();
  };
  return (
    <section className="pane">
      <header>
        <div role="tablist" onKeyDown={step}>
          {names.map((name) => (
            <button
              key={name}
              type="button"
              role="tab"
              id={id + name}
              aria-selected={name === selected}
              tabIndex={name === selected ? 0 : -1}
              onClick={() => onSelect(name)}
            >
              {name}
              {Boolean(counts?.[name]) && <span className="count">{counts?.[name]}</span>}
            </button>
          ))}
        </div>
        {action}
      </header>
      <div role="tabpanel" tabIndex={0} aria-labelledby={id + selected}>
        {children}
      </div>
    </section>
  );
}
