import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { get, request } from '../../api/http';
import type { Entry, Termbase } from '../../api/resources';
import { count, joined } from '../../lib/format';
import { useLoad } from '../../lib/hooks';
import { useLanguages } from '../../session';
import { DeleteButton, DialogButton } from '../../ui/DialogButton';
import { Field } from '../../ui/Form';
import { LanguageSelect } from '../../ui/LanguageSelect';
import { Page, PendingPage, Table } from '../Page';
import { Actions } from './Actions';
import { Browser } from './Browser';
import { EntryDialog, keyOf } from './EntryDialog';

/** More languages than this share the last column. */
const COLUMNS = 4;

const formats = { tbx: 'TBX', xml: 'MultiTerm XML', xlsx: 'Excel', csv: 'CSV' };

const importFields = (
  <div className="pair">
    <Field label="A table’s first column">
      <LanguageSelect name="source" empty="As its heading says" />
    </Field>
    <Field label="Its second column">
      <LanguageSelect name="target" empty="As its heading says" />
    </Field>
  </div>
);

export function TermbasePage({ id }: { id: number }) {
  const [path, languageOf] = [`termbases/${id}`, useLanguages()];
  const loaded = useLoad(path, (signal) => get<Termbase>(path, {}, signal));
  const [changes, setChanges] = useState(0);
  const termbase = loaded.data;
  if (!termbase) return <PendingPage title="Termbase" loaded={loaded} />;

  const mayWrite = termbase.right !== 'read';
  const own = termbase.languages.length > COLUMNS ? termbase.languages.slice(0, COLUMNS - 1) : termbase.languages;
  const hasOthers = own.length < termbase.languages.length;
  const changed = () => {
    setChanges((last) => last + 1);
    loaded.reload();
  };
  const search = async (text: string, signal: AbortSignal) => {
    const { matches } = await get<{ matches: { entry: Entry }[] }>(`${path}/search`, { text: `*${text}`, max: 50 }, signal);
    return [...new Map(matches.map(({ entry }) => [entry.id, entry])).values()];
  };
  const edit = (entry?: Entry) => (close: () => void) => (
    <EntryDialog path={`${path}/entries`} entry={entry} languages={termbase.languages} onSaved={changed} onClose={close} />
  );
  const terms = (entry: Entry, isMeant: (key: string) => boolean, isNamed = false) =>
    entry.languages
      .filter((language) => isMeant(keyOf(language)))
      .flatMap((language) =>
        language.terms.map(({ text, status }, at) => (
          <div key={`${keyOf(language)} ${at}`}>
            <bdi lang={language.language}>{text}</bdi> {isNamed && <span className="muted">{keyOf(language)} </span>}
            {(status === 'preferred' || status === 'forbidden') && (
              <span className={`badge ${status === 'preferred' ? 'exact' : status}`}>{status}</span>
            )}
          </div>
        )),
      );

  return (
    <Page
      title={termbase.path}
      subtitle={joined(count(termbase.entries, 'entry', 'entries'), termbase.description)}
      actions={
        <Actions
          kind="termbases"
          resource={termbase}
          formats={formats}
          importFields={importFields}
          onChanged={changed}
          sources="TBX, MultiTerm and glossaries in CSV, TSV or Excel"
        />
      }
    >
      <Browser<Entry>
        noun="terms"
        path={`${path}/entries`}
        version={`${changes}`}
        search={search}
        tools={
          mayWrite && (
            <DialogButton icon={Plus} dialog={edit()}>
              Add entry
            </DialogButton>
          )
        }
      >
        {(entries) => (
          <Table
            className="texts"
            columns={[...own.map((key) => languageOf(key).name), ...(hasOthers ? ['Other languages'] : []), 'Notes', '']}
          >
            {entries.map((entry) => {
              const name = entry.languages[0]?.terms[0]?.text ?? '';
              return (
                <tr key={entry.id}>
                  {own.map((key) => (
                    <td key={key}>{terms(entry, (other) => other === key)}</td>
                  ))}
                  {hasOthers && <td>{terms(entry, (other) => !own.includes(other), true)}</td>}
                  <td className="notes">
                    {[...(entry.fields ?? []), ...entry.languages.flatMap((language) => language.fields ?? [])].map((field, at) => (
                      <small key={at} dir="auto" title={field.name}>
                        {field.value}
                      </small>
                    ))}
                  </td>
                  <td className="tools">
                    {mayWrite && <DialogButton icon={Pencil} label={`Edit ${name}`} dialog={edit(entry)} />}
                    {mayWrite && (
                      <DeleteButton
                        icon={Trash2}
                        label={`Delete ${name}`}
                        question={`Delete ${name}?`}
                        consequence="The entry is deleted in all its languages."
                        onConfirm={() =>
                          request('DELETE', `${path}/entries/${entry.id ?? 0}`, { query: { version: entry.version } }).finally(changed)
                        }
                      />
                    )}
                  </td>
                </tr>
              );
            })}
          </Table>
        )}
      </Browser>
    </Page>
  );
}
