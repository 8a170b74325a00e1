/** The server answered, and said no. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Fires "signedout" when the server no longer knows the session. */
export const sessionEvents = new EventTarget();

type Query = Record<string, string | number | boolean | undefined>;

interface Options {
  query?: Query;
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  keepalive?: boolean;
}

export async function request(method: string, path: string, { query = {}, body, headers, ...rest }: Options = {}): Promise<Response> {
  const search = new URLSearchParams(Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]])));
  const isRaw = body === undefined || body instanceof FormData || body instanceof Blob;
  const response = await fetch(`api/v1/${path}${search.size > 0 ? `?${search.toString()}` : ''}`, {
    method,
    // Another site cannot add this header, and without it the server ignores the cookie.
    headers: { 'X-Requested-With': 'editor', ...(isRaw ? {} : { 'Content-Type': 'application/json' }), ...headers },
    body: isRaw ? body : JSON.stringify(body),
    ...rest,
  });
  if (response.ok) return response;
  if (response.status === 401 && !path.startsWith('session')) sessionEvents.dispatchEvent(new Event('signedout'));
  const problem = (await response.json().catch(() => ({}))) as { detail?: string; title?: string };
  throw new Refusal(response.status, problem.detail ?? problem.title ?? `The server answered with status ${response.status}.`);
}

export async function call<T>(method: string, path: string, options?: Options): Promise<T> {
  return (await (await request(method, path, options)).json()) as T;
}

export const get = <T>(path: string, query?: Query, signal?: AbortSignal) => call<T>('GET', path, { query, signal });

export interface Page<T> {
  items: T[];
  next?: string;
}

/** Every page of a list. */
export async function getAll<T>(path: string, signal?: AbortSignal, after?: string): Promise<T[]> {
  const { items, next } = await get<Page<T>>(path, { after }, signal);
  return next === undefined ? items : [...items, ...(await getAll<T>(path, signal, next))];
}

export function formOf(settings: object, files: File[]) {
  const form = new FormData();
  form.append('settings', JSON.stringify(settings));
  files.forEach((file) => form.append('files', file));
  return form;
}

export const messageOf = (error: unknown) =>
  error instanceof TypeError || error instanceof DOMException ? 'The server cannot be reached.' : (error as Error).message;

/** Saves what a route answers as a file, and returns what the server had to say about it. */
export async function download(path: string, query?: Query): Promise<string[]> {
  const response = await request('GET', path, { query });
  const disposition = response.headers.get('Content-Disposition') ?? '';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await response.blob());
  link.download = decodeURIComponent(/filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1] ?? 'download');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return JSON.parse(decodeURIComponent(response.headers.get('Dragoman-Warnings') ?? '[]')) as string[];
}
