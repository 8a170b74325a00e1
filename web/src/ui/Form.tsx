import type { ReactNode } from 'react';
import { useAction } from '../lib/hooks';
import { Button } from './Button';
import { Alert } from './Notices';

interface Props {
  action: string;
  danger?: boolean;
  /** Its fields and its button stand in one row. */
  inline?: boolean;
  onSubmit: (values: FormData, form: HTMLFormElement) => Promise<unknown>;
  onCancel?: () => void;
  children?: ReactNode;
}

export const textOf = (values: FormData, name: string) => (values.get(name) ?? '') as string;

export function Form({ action, danger, inline, onSubmit, onCancel, children }: Props) {
  const { busy, error, run } = useAction();
  return (
    <form
      className={inline ? 'form inline' : 'form'}
      aria-busy={busy}
      onSubmit={(event) => {
        event.preventDefault();
        // React would pass it on to the form that this one's dialog was opened from.
        event.stopPropagation();
        const form = event.currentTarget;
        if (!busy) run(() => onSubmit(new FormData(form), form));
      }}
    >
      {children}
      <Alert text={error} />
      <div className="actions">
        {onCancel && <Button onClick={onCancel}>Cancel</Button>}
        <Button type="submit" look={danger ? 'danger' : 'primary'} aria-disabled={busy}>
          {busy && <span className="spinner" />}
          {action}
        </Button>
      </div>
    </form>
  );
}

export function Field({ label, hint, children }: { label: string; hint?: string; children: ReactNode }) {
  return (
    <div className="field">
      <label>
        <span>{label}</span>
        {children}
      </label>
      {hint && <small>{hint}</small>}
    </div>
  );
}
