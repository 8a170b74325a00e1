import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { classes } from '../lib/format';
import { Button } from './Button';
import { Form } from './Form';

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children?: ReactNode;
}

/** Modal for as long as it is rendered. The browser keeps the focus inside, and gives it back afterwards. */
export function Dialog({ title, onClose, wide, children }: Props) {
  const [ref, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    const fields = [...(dialog?.querySelectorAll<HTMLInputElement>('input, textarea, select') ?? [])];
    (fields.find((field) => field.required && field.value === '') ?? fields[0])?.focus();
    return () => dialog?.close();
  }, [ref]);
  return (
    <dialog
      ref={ref}
      className={classes('dialog', wide && 'wide')}
      aria-labelledby={id}
      onCancel={(event) => event.target === event.currentTarget && onClose()}
    >
      <header>
        <h2 id={id}>{title}</h2>
        <Button icon={X} label="Close" onClick={onClose} />
      </header>
      {children}
    </dialog>
  );
}

interface FormProps extends Props {
  action: string;
  danger?: boolean;
  onSubmit: (values: FormData) => Promise<unknown>;
}

/** Closes when the work is done; if it fails, says why and keeps what was typed. */
export function FormDialog({ action, danger, onSubmit, children, ...dialog }: FormProps) {
  return (
    <Dialog {...dialog}>
      <Form action={action} danger={danger} onCancel={dialog.onClose} onSubmit={(values) => onSubmit(values).then(dialog.onClose)}>
        {children}
      </Form>
    </Dialog>
  );
}
