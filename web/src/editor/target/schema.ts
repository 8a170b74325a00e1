import { Fragment, type Mark, type Node, Schema } from 'prosemirror-model';
import type { Piece, TagKind, TrackedChange } from '../../api/documents';
import { changeTitle } from '../model/labels';

/** A target is one line of text and tags. */
export const schema = new Schema({
  nodes: {
    doc: { content: 'inline*', whitespace: 'pre' },
    text: { group: 'inline' },
    tag: {
      group: 'inline',
      inline: true,
      atom: true,
      selectable: false,
      attrs: { tag: {}, kind: {} },
      // For the clipboard. On the screen, the field draws the pill.
      toDOM: ({ attrs }) => ['span', { 'data-tag': attrs.tag as string, 'data-kind': attrs.kind as string }],
      parseDOM: [{ tag: 'span[data-tag]', getAttrs: ({ dataset }) => ({ tag: dataset.tag, kind: dataset.kind }) }],
    },
  },
  // They have no rules for parsing, so what is pasted has none of them.
  marks: {
    range: {
      attrs: { key: {} },
      excludes: '',
      inclusive: false,
      toDOM: ({ attrs }) => ['span', { class: (attrs.key as string).startsWith('c') ? 'commented' : '' }, 0],
    },
    change: {
      attrs: { change: {} },
      inclusive: false,
      toDOM({ attrs }) {
        const change = attrs.change as TrackedChange;
        return [change.deleted ? 'del' : 'ins', { title: changeTitle(change) }, 0];
      },
    },
  },
});

function toNode({ text, tag, kind, change, marks = [] }: Piece): Node {
  const own: Mark[] = [...marks.map((key) => schema.mark('range', { key })), ...(change ? [schema.mark('change', { change })] : [])];
  return text === undefined ? schema.node('tag', { tag, kind }, undefined, own) : schema.text(text, own);
}

export const toFragment = (pieces: Piece[]) => Fragment.from(pieces.filter((piece) => piece.text !== '').map(toNode));

export const toPieces = (content: Fragment): Piece[] =>
  content.content.map((node) => {
    const marks = node.marks.filter((mark) => mark.type.name === 'range').map((mark) => mark.attrs.key as string);
    const change = node.marks.find((mark) => mark.type.name === 'change')?.attrs.change as TrackedChange | undefined;
    const own = node.isText ? { text: node.text } : { tag: node.attrs.tag as string, kind: node.attrs.kind as TagKind };
    return { ...own, ...(change && { change }), ...(marks.length > 0 && { marks }) };
  });
