import { Fragment, type ReactNode } from 'react';
import type { Piece, Tags } from '../../api/documents';
import type { Language } from '../../api/projects';
import { classes } from '../../lib/format';
import { changeTitle, pill } from '../model/labels';
import { slice } from '../model/pieces';
import type { Highlight } from '../target/field';

export const inLanguage = (language: Language) => ({ lang: language.code, dir: language.rightToLeft ? 'rtl' : 'ltr' });

interface Props {
  pieces: Piece[];
  tags?: Tags;
  language: Language;
  highlights?: Highlight[];
}

/** A segment that is not being edited. */
export function SegmentText({ pieces, tags = {}, language, highlights = [] }: Props) {
  const cuts = [...new Set([0, ...highlights.flatMap(({ from, to }) => [from, to])])].sort((a, b) => a - b);
  return (
    <div className="text" {...inLanguage(language)}>
      {cuts.map((cut, at) => {
        const over = highlights.filter(({ from, to }) => from <= cut && cut < to).map(({ className }) => className);
        const content = slice(pieces, cut, cuts[at + 1]).map((piece, index) => <Fragment key={index}>{draw(piece, tags)}</Fragment>);
        return over.length > 0 ? (
          <span key={cut} className={classes(...over)}>
            {content}
          </span>
        ) : (
          <Fragment key={cut}>{content}</Fragment>
        );
      })}
    </div>
  );
}

function draw(piece: Piece, tags: Tags): ReactNode {
  let content: ReactNode = piece.text;
  if (piece.text === undefined) {
    const { text, ...attributes } = pill(piece, tags);
    content = (
      <span {...attributes} data-tag={piece.tag} data-kind={piece.kind}>
        {text}
      </span>
    );
  }
  if (piece.change) {
    const Change = piece.change.deleted ? 'del' : 'ins';
    content = <Change title={changeTitle(piece.change)}>{content}</Change>;
  }
  return piece.marks?.some((key) => key.startsWith('c')) ? <span className="commented">{content}</span> : content;
}
