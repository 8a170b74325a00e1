import type { Piece, Span, Status } from '../../api/documents';

/** A stretch of a segment by position, where each tag counts as one character, as in ProseMirror. */
export interface Range {
  from: number;
  to: number;
}

const OBJECT = '\uFFFC';

export const isLive = (piece: Piece) => piece.change?.deleted !== true;

export const isConfirmed = (status: Status) => status === 'translated' || status === 'approvedTranslation' || status === 'approvedSignOff';

export const plainText = (pieces: Piece[]) => pieces.map((piece) => (isLive(piece) ? (piece.text ?? '') : '')).join('');

/** One character for each position. No search matches a tag or deleted text in it. */
export const searchable = (pieces: Piece[]) =>
  pieces.map((piece) => (piece.text !== undefined && isLive(piece) ? piece.text : OBJECT.repeat(piece.text?.length ?? 1))).join('');

export const hasChanges = (pieces: Piece[]) => pieces.some((piece) => piece.change);

export const sameContent = (first: Piece[], second: Piece[]) => essence(first) === essence(second);

const essence = (pieces: Piece[]) =>
  pieces.map((piece) => (isLive(piece) ? (piece.text ?? `\0${piece.tag ?? ''}${piece.kind ?? ''}\0`) : '')).join('');

export function rangeOf(pieces: Piece[], { start, length }: Span): Range {
  const text = searchable(pieces);
  const positions = Array.from({ length: text.length }, (_, at) => at).filter((at) => text[at] !== OBJECT);
  return { from: positions[start] ?? 0, to: (positions[start + length - 1] ?? -1) + 1 };
}

export function slice(pieces: Piece[], from: number, to = Infinity): Piece[] {
  let end = 0;
  return pieces.flatMap((piece) => {
    const start = end;
    end += piece.text?.length ?? 1;
    if (end <= from || start >= to || from >= to) return [];
    return piece.text === undefined ? [piece] : [{ ...piece, text: piece.text.slice(Math.max(0, from - start), to - start) }];
  });
}

/** The new text stays inside the comments of the old. */
export const replaced = (pieces: Piece[], ranges: Range[], text: string) =>
  ranges.reduceRight(
    (rest, { from, to }) => [
      ...slice(rest, 0, from),
      ...(text ? [{ text, marks: slice(rest, from, to)[0]?.marks }] : []),
      ...slice(rest, to),
    ],
    pieces,
  );

/** Accepts the tracked changes, or rejects them. */
export const settled = (pieces: Piece[], accept: boolean): Piece[] =>
  pieces.filter((piece) => piece.change?.deleted !== accept).map((piece) => ({ ...piece, change: undefined }));

/** The places in the list of tags that lack their partner or cross another pair. */
export function unpaired(pieces: Piece[]): number[] {
  const [open, loose]: [number[], number[]] = [[], []];
  pieces.forEach((piece, at) => {
    if (piece.kind === 'start') open.push(at);
    if (piece.kind !== 'end') return;
    const partner = open.findLastIndex((start) => pieces[start]?.tag === piece.tag);
    loose.push(...(partner < 0 ? [at] : open.splice(partner).slice(1)));
  });
  return [...loose, ...open].sort((a, b) => a - b);
}

/** The first tag of the source that the target lacks. */
export const nextTag = (source: Piece[], target: Piece[]) =>
  source.find((own) => own.tag && isLive(own) && !target.some((piece) => piece.tag === own.tag && isLive(piece)))?.tag;
