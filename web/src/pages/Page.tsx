import { LogOut, UserRound } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link, useLocation } from 'wouter';
import { request, sessionEvents } from '../api/http';
import icon from '../icon.svg';
import { type Loaded, useTitle } from '../lib/hooks';
import { useSession } from '../session';
import { Button } from '../ui/Button';
import { attempt, When } from '../ui/Notices';
import { ThemeButton } from '../ui/ThemeButton';

export const Brand = () => (
  <span className="brand">
    <img src={icon} alt="" />
    Dragoman
  </span>
);

interface Props {
  title: string;
  subtitle?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** Every page but the editor's. */
export function Page({ title, subtitle, actions, children }: Props) {
  const { user, role, isLocal } = useSession();
  const [location] = useLocation();
  const main = useRef<HTMLElement>(null);
  useTitle(title);
  useEffect(() => main.current?.focus({ preventScroll: true }), []);
  const section = location.split('/')[1] || 'projects';
  const link = (name: string, href = `/${name.toLowerCase()}`) => (
    <Link href={href} aria-current={section === name.toLowerCase() ? 'page' : undefined}>
      {name}
    </Link>
  );
  const signOut = () => attempt(request('DELETE', 'session').then(() => sessionEvents.dispatchEvent(new Event('signedout'))));
  return (
    <>
      <header className="top">
        <Brand />
        <nav aria-label="Sections">
          {link('Projects', '/')}
          {link('Memories')}
          {link('Termbases')}
          {role === 'administrator' && !isLocal && link('Users')}
        </nav>
        <span className="spacer" />
        {!isLocal && (
          <Link href="/account" className="button quiet" title="Your password and tokens">
            <UserRound size={16} aria-hidden />
            {user}
          </Link>
        )}
        <ThemeButton />
        {!isLocal && <Button icon={LogOut} label="Sign out" onClick={signOut} />}
      </header>
      <main ref={main} className="page" tabIndex={-1}>
        <header>
          <div>
            <h1>
              <bdi>{title}</bdi>
            </h1>
            {subtitle && <p className="muted">{subtitle}</p>}
          </div>
          {actions}
        </header>
        {children}
      </main>
    </>
  );
}

/** Stands in for a page whose subject is not there yet. */
export const PendingPage = ({ title, loaded }: { title: string; loaded: Loaded<unknown> }) => (
  <Page title={title}>
    <When loaded={loaded}>{() => null}</When>
  </Page>
);

export function Card({ title, actions, children }: Omit<Props, 'subtitle'>) {
  return (
    <section className="card" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {actions}
      </header>
      {children}
    </section>
  );
}

/** A heading that is empty is that of a column of buttons; one that starts with # has figures. */
export function Table({ columns, className, children }: { columns: string[]; className?: string; children: ReactNode }) {
  return (
    <table className={className}>
      <thead>
        <tr>
          {columns.map((name, at) => (
            <th key={at} scope="col" className={name.startsWith('#') ? 'amount' : undefined}>
              {name.replace(/^#/, '') || <span className="unseen">Actions</span>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}
