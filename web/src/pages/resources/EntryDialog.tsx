import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { request } from '../../api/http';
import type { Entry, TermField, TermLanguage, TermStatus } from '../../api/resources';
import { Button } from '../../ui/Button';
import { FormDialog } from '../../ui/Dialog';
import { Field, textOf } from '../../ui/Form';
import { LanguageSelect } from '../../ui/LanguageSelect';

/** A language's code, or its name if it has none. */
export const keyOf = (language: TermLanguage) => language.language ?? language.name ?? '';

const statuses: Record<TermStatus, string> = {
  unspecified: 'No status',
  preferred: 'Preferred',
  admitted: 'Admitted',
  forbidden: 'Forbidden',
};

const isDefinition = (field: TermField) => field.name.toLowerCase() === 'definition';

interface Props {
  path: string;
  entry?: Entry;
  /** Those of the termbase. */
  languages: string[];
  onSaved: () => void;
  onClose: () => void;
}

/** Changes the terms and the entry's own fields. Whatever else the entry holds is sent back as it came. */
export function EntryDialog({ path, entry: current, languages, onSaved, onClose }: Props) {
  const [entry] = useState(current);
  const [rows, setRows] = useState<({ key: string } & TermLanguage['terms'][number])[]>(
    () =>
      entry?.languages.flatMap((language) => language.terms.map((term) => ({ key: keyOf(language), ...term }))) ??
      [0, 1].map((at) => ({ key: languages[at] ?? '', text: '' })),
  );
  const fields = entry?.fields?.some(isDefinition) ? entry.fields : [...(entry?.fields ?? []), { name: 'definition', value: '' }];
  const change = (at: number, part: Partial<(typeof rows)[number]>) =>
    setRows(rows.map((row, other) => (other === at ? { ...row, ...part } : row)));

  const save = async (values: FormData) => {
    const filled = rows.filter(({ text }) => text.trim());
    const body: Entry = {
      version: entry?.version,
      fields: fields
        .map((field, at) => ({ ...field, value: textOf(values, `field${at}`) }))
        .filter((field, at) => field.value || (entry?.fields?.[at] && !entry.fields[at].value)),
      languages: [...new Set(filled.map(({ key }) => key))].map((key) => {
        const known = entry?.languages.filter((language) => keyOf(language) === key) ?? [];
        return {
          ...(known[0] ?? { language: key }),
          fields: known.flatMap((language) => language.fields ?? []),
          terms: filled.filter((row) => row.key === key).map((row) => ({ ...row, key: undefined, text: row.text.trim() })),
        };
      }),
    };
    await (entry ? request('PUT', `${path}/${entry.id ?? 0}`, { body }) : request('POST', path, { body })).finally(onSaved);
  };
  return (
    <FormDialog title={entry ? `Entry ${entry.id ?? 0}` : 'Add an entry'} action="Save" wide onClose={onClose} onSubmit={save}>
      <fieldset className="field">
        <legend>Terms</legend>
        {rows.map((row, at) => (
          <div key={at} className="term-row">
            <LanguageSelect
              aria-label={`Language of term ${at + 1}`}
              required={row.text !== ''}
              value={row.key}
              onChange={({ target }) => change(at, { key: target.value })}
            />
            <input
              aria-label={`Term ${at + 1}`}
              required={at === 0}
              dir="auto"
              value={row.text}
              onChange={({ target }) => change(at, { text: target.value })}
            />
            <select
              aria-label={`Status of term ${at + 1}`}
              value={row.status ?? 'unspecified'}
              onChange={({ target }) => change(at, { status: target.value as TermStatus })}
            >
              {Object.entries(statuses).map(([status, name]) => (
                <option key={status} value={status}>
                  {name}
                </option>
              ))}
            </select>
            <Button icon={X} label={`Remove term ${at + 1}`} onClick={() => setRows(rows.toSpliced(at, 1))} />
          </div>
        ))}
        <Button look="quiet" icon={Plus} className="adding" onClick={() => setRows([...rows, { key: rows.at(-1)?.key ?? '', text: '' }])}>
          Add a term
        </Button>
      </fieldset>
      {fields.map((field, at) => (
        <Field key={at} label={isDefinition(field) ? 'Definition' : field.name}>
          <textarea name={`field${at}`} rows={isDefinition(field) ? 2 : 1} dir="auto" defaultValue={field.value} />
        </Field>
      ))}
    </FormDialog>
  );
}
