/** Shows the characters that would not be seen. */
import type { Extension } from '@codemirror/state';
import {
  Decoration,
  highlightSpecialChars,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { codePointName } from '../../engine/text.ts';
import { visible } from '../words/visible.ts';

function render(code: number): HTMLElement {
  const element = document.createElement('span');
  element.className = 'cm-invisible';
  element.title = codePointName(code);
  element.textContent = visible(String.fromCodePoint(code)).replace(/[‹›]/g, '');
  return element;
}

const tab = new MatchDecorator({
  regexp: /\t/g,
  decoration: Decoration.mark({ class: 'cm-tab-stop' }),
  boundary: /[^]/,
});

/** The browser finds the tab stops. CodeMirror would count characters, whatever their widths. */
const tabs = ViewPlugin.define(
  (view) => ({
    marks: tab.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = tab.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export const invisibles = ({ source, flags }: RegExp): Extension => [
  highlightSpecialChars({ specialChars: new RegExp(`(?!\\t)(?:${source})`, flags), render }),
  tabs,
];
