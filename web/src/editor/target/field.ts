import { keydownHandler } from 'prosemirror-keymap';
import { Fragment, type Node, Slice } from 'prosemirror-model';
import { type Command, EditorState, Plugin, TextSelection, type Transaction } from 'prosemirror-state';
import { Decoration, DecorationSet, EditorView } from 'prosemirror-view';
import type { Piece, Segment, TagKind } from '../../api/documents';
import { pill } from '../model/labels';
import { plainText, type Range, unpaired } from '../model/pieces';
import type { Caret, Workbench } from '../model/workbench';
import { schema, toFragment, toPieces } from './schema';

export type Highlight = Range & { className: string };

/** What is typed is never part of someone's tracked change, and a pair of tags comes and goes as a whole. */
const wellFormed = new Plugin({
  appendTransaction(transactions, _, { tr, doc }) {
    if (!transactions.some((tr) => tr.docChanged && !tr.getMeta('shown'))) return null;
    for (const { mapping } of transactions) {
      mapping.maps.forEach((step, at) => {
        const later = mapping.slice(at + 1);
        step.forEach((_from, _to, from, to) => tr.removeMark(later.map(from), later.map(to, -1), schema.marks.change));
      });
    }
    const offsets: number[] = [];
    doc.forEach((_, offset) => offsets.push(offset));
    for (const at of unpaired(toPieces(doc.content)).reverse()) tr.delete(offsets[at] ?? 0, (offsets[at] ?? 0) + 1);
    return tr.docChanged ? tr : null;
  },
});

/** The parser wraps what it takes for blocks. */
const leavesOf = (content: Fragment): Node[] => content.content.flatMap((node) => (node.isInline ? [node] : leavesOf(node.content)));

/** The part of the second text that the first lacks, and where that part ends in the first. */
function difference(old: Node, doc: Node) {
  const [from, end] = [old.content.findDiffStart(doc.content), old.content.findDiffEnd(doc.content)];
  if (from === null || end === null) return undefined;
  const overlap = Math.max(0, from - Math.min(end.a, end.b));
  return { from, to: end.b + overlap, oldTo: end.a + overlap };
}

/** The target cell of the active segment. */
export class TargetField {
  private readonly view: EditorView;

  constructor(
    place: HTMLElement,
    private readonly bench: Workbench,
    private segment: Segment,
  ) {
    const leave =
      (direction: 'up' | 'down'): Command =>
      (state, _, view) => {
        if (view?.editable && !(state.selection.empty && this.isAtEdge(direction))) return false;
        bench.move(direction === 'up' ? -1 : 1);
        return true;
      };
    const lineBreak: Command = (state, dispatch) => {
      dispatch?.(state.tr.insertText('\n'));
      return true;
    };
    // ProseMirror takes a caret that reaches the start soon after the focus for the browser's doing, and puts it back.
    const home: Command = () => {
      const isFirstLine = this.isAtEdge('up');
      if (isFirstLine) this.focus('start');
      return isFirstLine;
    };
    const ignore = () => true;
    const onKey = keydownHandler({
      ArrowUp: leave('up'),
      ArrowDown: leave('down'),
      Home: home,
      'Shift-Enter': lineBreak,
      Enter: ignore,
      'Mod-b': ignore,
      'Mod-i': ignore,
      'Mod-u': ignore,
    });
    const { target } = bench.info;
    this.view = new EditorView(
      { mount: place },
      {
        state: EditorState.create({ doc: schema.node('doc', null, toFragment(segment.target)), plugins: [wellFormed] }),
        editable: () => bench.mayEdit(this.segment),
        attributes: {
          role: 'textbox',
          tabindex: '0',
          'aria-label': `Target of segment ${segment.id}`,
          'aria-multiline': 'true',
          'aria-readonly': `${!bench.mayEdit(segment)}`,
          lang: target.code,
          dir: target.rightToLeft ? 'rtl' : 'ltr',
        },
        nodeViews: { tag: ({ attrs }) => ({ dom: this.drawPill(attrs.tag as string, attrs.kind as TagKind) }) },
        clipboardTextParser: (text) => new Slice(toFragment([{ text: text.replace(/\r\n?/g, '\n').replace(/\n+$/, '') }]), 0, 0),
        transformPasted: ({ content }) =>
          new Slice(toFragment(toPieces(Fragment.from(leavesOf(content))).filter((piece) => this.fits(piece))), 0, 0),
        handleKeyDown: onKey,
        handlePaste: (view, event) => this.pasteForeign(view, event),
        handleDOMEvents: {
          // ProseMirror passes no keys on in a locked segment, and the arrows have to lead out of it.
          keydown(view, event) {
            if (!view.editable && event.key.startsWith('Arrow') && onKey(view, event)) event.preventDefault();
          },
          beforeinput(_, event) {
            if (!event.inputType.startsWith('history')) return false;
            event.preventDefault();
            bench.undo(event.inputType === 'historyUndo');
            return true;
          },
        },
        dispatchTransaction: (tr) => this.dispatch(tr),
      },
    );
  }

  get hasFocus() {
    return this.view.hasFocus();
  }

  get selectedText() {
    return plainText(toPieces(this.view.state.selection.content().content));
  }

  /** Shows the segment as it is now, with as small a change as possible, so that the caret stays in its word. */
  show(segment: Segment, highlights: Highlight[]) {
    this.segment = segment;
    const { view } = this;
    const doc = schema.node('doc', null, toFragment(segment.target));
    const range = view.composing ? undefined : difference(view.state.doc, doc);
    if (range) {
      const tr = view.state.tr.replace(range.from, range.oldTo, doc.slice(range.from, range.to)).setMeta('shown', true);
      view.dispatch(tr.setSelection(TextSelection.create(tr.doc, range.to)));
    }
    const decorations = highlights.map(({ from, to, className }) => Decoration.inline(from, to, { class: className }));
    if (!view.composing) view.setProps({ decorations: (state) => DecorationSet.create(state.doc, [...decorations]) });
  }

  focus(caret?: Caret) {
    const { view } = this;
    if (caret === 'none') return;
    const end = view.state.doc.content.size;
    const at = typeof caret === 'object' ? (view.posAtCoords(caret)?.pos ?? end) : caret === 'start' ? 0 : end;
    if (caret) view.dispatch(view.state.tr.setSelection(TextSelection.create(view.state.doc, at)));
    view.dom.focus({ preventScroll: true });
    view.focus();
  }

  insertText(text: string) {
    if (this.view.editable) this.view.dispatch(this.view.state.tr.insertText(text).setMeta('step', true));
    this.focus();
  }

  /** A pair goes around the selection, as far as it crosses no other pair; with nothing selected, around the caret. */
  insertTag(tag: string) {
    const {
      tr,
      doc,
      selection: { from, to },
    } = this.view.state;
    const node = (kind: TagKind) => schema.node('tag', { tag, kind });
    if (this.segment.tags[tag]?.isPair) {
      const selected = doc.slice(from, to).content;
      const crossing = unpaired(toPieces(selected))[0] ?? selected.childCount;
      const end = selected.content.slice(0, crossing).reduce((at, child) => at + child.nodeSize, from);
      tr.insert(end, node('end')).insert(from, node('start'));
      tr.setSelection(TextSelection.create(tr.doc, end === from ? from + 1 : end + 2));
    } else {
      tr.insert(to, node('single')).setSelection(TextSelection.create(tr.doc, to + 1));
    }
    if (this.view.editable) this.view.dispatch(tr.setMeta('step', true));
    this.focus();
  }

  destroy() {
    this.view.destroy();
  }

  private dispatch(tr: Transaction) {
    this.view.updateState(this.view.state.apply(tr));
    if (tr.docChanged && !tr.getMeta('shown')) {
      this.bench.type(toPieces(this.view.state.doc.content), !tr.getMeta('step') && !tr.getMeta('uiEvent'));
    }
  }

  private isAtEdge(direction: 'up' | 'down') {
    const { view } = this;
    const [caret, edge] = [view.coordsAtPos(view.state.selection.head), view.dom.getBoundingClientRect()];
    const distance = direction === 'up' ? caret.top - edge.top : edge.bottom - caret.bottom;
    const far = view.coordsAtPos(direction === 'up' ? 0 : view.state.doc.content.size);
    return distance < 20 || Math.abs(far.top - caret.top) < 10;
  }

  /** A tag copied from another segment has no meaning here. */
  private fits({ tag, kind }: Piece) {
    if (tag === undefined) return true;
    const isPair = this.segment.tags[tag]?.isPair;
    return isPair ? kind === 'start' || kind === 'end' : isPair === false && kind === 'single';
  }

  /** From other programs only the text is taken. */
  private pasteForeign(view: EditorView, { clipboardData }: ClipboardEvent) {
    const html = clipboardData?.getData('text/html');
    return Boolean(html) && !html?.includes('data-tag=') && view.pasteText(clipboardData?.getData('text/plain') ?? '');
  }

  private drawPill(tag: string, kind: TagKind) {
    const { text, ...attributes } = pill({ tag, kind }, this.segment.tags);
    const dom = Object.assign(document.createElement('span'), attributes, { textContent: text });
    Object.assign(dom.dataset, { tag, kind });
    return dom;
  }
}
