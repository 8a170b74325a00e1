import type { Finding, Segment } from '../../api/documents';
import { hasChanges, isConfirmed, plainText, type Range } from './pieces';

export type Findings = ReadonlyMap<number, Finding[]>;

type Test = (segment: Segment, findings: Findings) => boolean;

export const views = {
  all: ['All segments', () => true],
  unconfirmed: ['Unconfirmed', (segment) => !segment.locked && !isConfirmed(segment.status)],
  untranslated: ['Not translated', (segment) => segment.status === 'unspecified'],
  draft: ['Draft', (segment) => segment.status === 'draft'],
  translated: ['Translated', (segment) => segment.status === 'translated'],
  approved: ['Approved or signed off', (segment) => segment.status.startsWith('approved')],
  rejected: ['Rejected', (segment) => segment.status.startsWith('rejected')],
  locked: ['Locked', (segment) => segment.locked],
  repeated: ['Repetitions', (segment) => Boolean(segment.repetition)],
  comments: ['With comments', (segment) => segment.comments.length > 0],
  changes: ['With tracked changes', (segment) => hasChanges(segment.source) || hasChanges(segment.target)],
  findings: ['With findings', (segment, findings) => Boolean(findings.get(segment.number)?.length)],
  errors: ['With errors', (segment, findings) => Boolean(findings.get(segment.number)?.some(({ severity }) => severity === 'error'))],
} satisfies Record<string, [string, Test]>;

export type View = keyof typeof views;

export interface Filter {
  view: View;
  text: string;
}

export const noFilter: Filter = { view: 'all', text: '' };

/** Null for no text, which would match everywhere. */
export function patternOf(text: string, matchCase = false, wholeWords = false): RegExp | null {
  const literal = text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const letter = '[\\p{L}\\p{M}\\p{N}]';
  return text ? new RegExp(wholeWords ? `(?<!${letter})${literal}(?!${letter})` : literal, matchCase ? 'gu' : 'giu') : null;
}

export const rangesIn = (text: string, pattern: RegExp | null): Range[] =>
  pattern ? [...text.matchAll(pattern)].map((hit) => ({ from: hit.index, to: hit.index + hit[0].length })) : [];

/** The numbers of the segments that pass. */
export function applyFilter(segments: Segment[], { view, text }: Filter, findings: Findings): number[] {
  const test: Test = views[view][1];
  const pattern = patternOf(text);
  return segments
    .filter(
      (segment) =>
        test(segment, findings) &&
        (!pattern || plainText(segment.source).search(pattern) >= 0 || plainText(segment.target).search(pattern) >= 0),
    )
    .map((segment) => segment.number);
}

/** Where a number stands in an ascending list, or would stand. */
export function placeOf(numbers: number[], number: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? 0) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}
