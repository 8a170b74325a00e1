import { request } from '../../api/http';
import { FormDialog } from '../../ui/Dialog';
import { Field } from '../../ui/Form';
import { When } from '../../ui/Notices';
import type { Context } from '../commands';
import { inLanguage } from '../grid/SegmentText';

export function Terms({ bench, lookups }: Pick<Context, 'bench' | 'lookups'>) {
  const { source, target, termbases } = bench.info;
  return (
    <When loaded={lookups.terms}>
      {(terms) =>
        terms.length === 0 ? (
          <p className="none">{termbases.length > 0 ? 'No known term in this segment.' : 'This project has no termbase.'}</p>
        ) : (
          <ul>
            {terms
              .filter(
                (term, at) =>
                  at ===
                  terms.findIndex(
                    (other) => other.term === term.term && JSON.stringify(other.translations) === JSON.stringify(term.translations),
                  ),
              )
              .map((term, at) => (
                <li key={at} className="entry">
                  <span {...inLanguage(source)}>{term.term}</span>
                  <span className="choices">
                    {term.translations.map(({ term: text, status }) =>
                      status === 'forbidden' ? (
                        <del key={text} title="Forbidden" {...inLanguage(target)}>
                          {text}
                          <span className="unseen"> (forbidden)</span>
                        </del>
                      ) : (
                        <button
                          key={text}
                          type="button"
                          className={`chip ${status}`}
                          {...inLanguage(target)}
                          title={status === 'preferred' ? 'Insert the preferred term' : 'Insert'}
                          onClick={() => bench.field?.insertText(text)}
                        >
                          {text}
                        </button>
                      ),
                    )}
                  </span>
                  {term.definition && <small dir="auto">{term.definition}</small>}
                </li>
              ))}
          </ul>
        )
      }
    </When>
  );
}

export function AddTerm({ bench, lookups, onClose }: Pick<Context, 'bench' | 'lookups'> & { onClose: () => void }) {
  const { source, target, termbases } = bench.info;
  const add = async (values: FormData) => {
    await request('POST', `${bench.file.path}/terms`, { body: Object.fromEntries(values) });
    lookups.terms.reload();
    lookups.findings.reload();
  };
  return (
    <FormDialog title="Add a term" action="Add term" onClose={onClose} onSubmit={add}>
      <Field label={source.name}>
        <input name="source" required defaultValue={bench.sourceSelection} {...inLanguage(source)} />
      </Field>
      <Field label={target.name}>
        <input name="target" required defaultValue={bench.field?.selectedText.trim()} {...inLanguage(target)} />
      </Field>
      <Field label="Definition">
        <input name="definition" dir="auto" />
      </Field>
      <Field label="Termbase">
        <select name="termbase">
          {termbases
            .filter((own) => own.writable)
            .map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
        </select>
      </Field>
    </FormDialog>
  );
}
