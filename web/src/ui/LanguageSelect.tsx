import type { ComponentProps } from 'react';
import { useSession } from '../session';

export function LanguageSelect({ empty = 'Choose a language', ...select }: ComponentProps<'select'> & { empty?: string }) {
  const { languages } = useSession();
  const chosen = String(select.value ?? select.defaultValue ?? '');
  return (
    <select {...select}>
      <option value="">{empty}</option>
      {chosen && !languages.some(({ code }) => code === chosen) && <option>{chosen}</option>}
      {languages.map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      ))}
    </select>
  );
}
