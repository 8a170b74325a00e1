const whole = new Intl.NumberFormat('en');
const day = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

export const number = (value: number) => whole.format(value);

export const count = (value: number, noun: string, plural = `${noun}s`) => `${number(value)} ${value === 1 ? noun : plural}`;

export const date = (iso?: string | null) => (iso && !Number.isNaN(Date.parse(iso)) ? day.format(new Date(iso)) : '');

/** Rounded down, so that 100 means all. */
export const percent = (part: number, all: number) => (all === 0 ? 0 : Math.floor((100 * part) / all));

export const joined = (...parts: (string | false | null | undefined)[]) => parts.filter(Boolean).join(' · ');

export const classes = (...names: (string | false | null | undefined)[]) => names.filter(Boolean).join(' ');
