import type { Piece } from '../../api/documents';
import type { UnitTag } from '../../api/resources';

const kindOf = ({ type }: UnitTag) => (type === 'start' || type === 'end' ? type : 'single');

export function piecesOf(text: string, tags: UnitTag[] = []): Piece[] {
  const pieces = tags.flatMap((tag, at): Piece[] => [
    { text: text.slice(tags[at - 1]?.at ?? 0, tag.at) },
    { tag: `${tag.anchor}`, kind: kindOf(tag) },
  ]);
  return [...pieces, { text: text.slice(tags.at(-1)?.at ?? 0) }].filter((piece) => piece.text !== '');
}

/** Brackets that ordinary text does not have. */
const signOf = ({ tag = '', kind }: Piece) => `⟦${kind === 'end' ? '/' : ''}${tag}${kind === 'single' ? '/' : ''}⟧`;

/** For a plain text box. */
export const spelled = (text: string, tags?: UnitTag[]) =>
  piecesOf(text, tags)
    .map((piece) => piece.text ?? signOf(piece))
    .join('');

/** Finds the unit's tags again, with all that the server knows about them. Whatever else is in brackets is text. */
export function parsed(typed: string, known: UnitTag[] = []) {
  const [unused, tags]: [UnitTag[], UnitTag[]] = [[...known], []];
  let text = '';
  for (const part of typed.split(/(⟦\/?\d+\/?⟧)/)) {
    const at = unused.findIndex((tag) => signOf({ tag: `${tag.anchor}`, kind: kindOf(tag) }) === part);
    if (at < 0) text += part;
    else tags.push({ ...(unused.splice(at, 1)[0] as UnitTag), at: text.length });
  }
  return { text, tags };
}
