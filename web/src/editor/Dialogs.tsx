import { Dialog, FormDialog } from '../ui/Dialog';
import { Field, textOf } from '../ui/Form';
import { allCommands } from './commands';
import type { Workbench } from './model/workbench';

export function Help({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Keys" wide onClose={onClose}>
      <div className="keys">
        {[...new Set(allCommands.map(({ group }) => group))].map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {allCommands
                .filter((command) => command.group === group)
                .map(({ name, keys, shown }) => (
                  <div key={name}>
                    <dt>{name}</dt>
                    <dd>
                      {(shown ? [shown] : keys).map((key) => (
                        <kbd key={key}>{key}</kbd>
                      ))}
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="muted">
        On a Mac, ⌘ works for Ctrl. Shift+Enter breaks a line. A pair of tags goes around the selected words; a click on a source tag
        inserts it.{' '}
        <a href="licenses.txt" target="_blank">
          Licences
        </a>
      </p>
    </Dialog>
  );
}

export function GoTo({ bench, onClose }: { bench: Workbench; onClose: () => void }) {
  const go = (values: FormData) => {
    const wanted = textOf(values, 'segment').trim();
    const segment = bench.file.state.segments.find(({ id }) => id === wanted) ?? bench.file.segment(Number(wanted));
    if (!segment) return Promise.reject(new Error(`There is no segment ${wanted}.`));
    bench.activate(segment.number);
    return Promise.resolve();
  };
  return (
    <FormDialog title="Go to a segment" action="Go" onClose={onClose} onSubmit={go}>
      <Field label="Segment number">
        <input name="segment" required autoComplete="off" />
      </Field>
    </FormDialog>
  );
}
