import { createContext, use } from 'react';
import { get, Refusal, request } from './api/http';
import type { Language } from './api/projects';
import type { Role, User } from './api/resources';

export interface Session {
  user: string;
  role: Role;
  hasPassword: boolean;
  /** The server runs for one person, on their own machine. */
  isLocal: boolean;
  languages: Language[];
}

export const SessionContext = createContext<Session | null>(null);

export const useSession = () => use(SessionContext) as Session;

/** By its code; one that the server does not list is shown as it is. */
export function useLanguages() {
  const { languages } = useSession();
  return (code: string) => languages.find((language) => language.code === code) ?? { code, name: code, rightToLeft: false };
}

/** Takes the one-time token of `dragoman edit` out of the address, so that it stays in no history. */
export function takeToken() {
  const [route = '', token] = location.hash.split('?token=');
  if (token) history.replaceState(null, '', route);
  return token;
}

export async function startSession(token: string | undefined): Promise<{ isLocal: boolean; session?: Session }> {
  const { local: isLocal, languages } = (await (await fetch('config.json')).json()) as { local: boolean; languages: Language[] };
  // A link that was used already does no harm to the session that it started.
  if (token) await request('POST', 'session/launch', { body: { token } }).catch(() => undefined);
  try {
    const me = await get<User>('me');
    return { isLocal, session: { user: me.name, role: me.role, hasPassword: me.hasPassword, isLocal, languages } };
  } catch (error) {
    if (error instanceof Refusal && error.status === 401) return { isLocal };
    throw error;
  }
}
