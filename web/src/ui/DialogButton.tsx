import { type ComponentProps, type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { Button } from './Button';
import { FormDialog } from './Dialog';

type Props = ComponentProps<typeof Button> & { dialog: (close: () => void) => ReactNode };

/** The dialog is no child of the button's form or table, whose events and styles are not its own. */
export function DialogButton({ dialog, ...button }: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)} />
      {isOpen &&
        createPortal(
          dialog(() => setOpen(false)),
          document.body,
        )}
    </>
  );
}

type DeleteProps = ComponentProps<typeof Button> & {
  question: string;
  consequence: string;
  verb?: string;
  onConfirm: () => Promise<unknown>;
};

export function DeleteButton({ question, consequence, verb = 'Delete', onConfirm, ...button }: DeleteProps) {
  return (
    <DialogButton
      {...button}
      dialog={(close) => (
        <FormDialog title={question} action={verb} danger onClose={close} onSubmit={onConfirm}>
          <p dir="auto">{consequence}</p>
        </FormDialog>
      )}
    />
  );
}
