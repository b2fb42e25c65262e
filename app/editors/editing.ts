/** Editing keys, completion and tooltips. None of it is needed before the user's first move. */
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { insertNewline, standardKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import { CHARACTER_NAMES } from '../../engine/locale/names.ts';
import type { Span } from '../../engine/span.ts';
import { currentPicture } from '../connection/results.ts';
import { inWords, t } from '../locales/words.ts';
import { nodeInPattern } from '../view/pointer.ts';
import { inOrder } from '../words/direction.ts';
import { CLASS_MEANINGS, itemMeaning, meaningOf } from '../words/meaning.ts';
import { excerpt, spelledOut } from '../words/visible.ts';
import { useWork } from '../work/store.ts';
import { crlf } from './crlf.ts';

function complete(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/\[[:.][\w-]*$/);
  if (!typed) return null;
  const before = context.state.sliceDoc(0, typed.from);
  const after = context.state.sliceDoc(context.pos);
  const isInList = /(^|[^\\])(\\\\)*\[\^?\]?(\[([:.=]).*?\4\]|[^\]])*$/s.test(before);
  const sign = typed.text[1];
  // `[.` is also how an ordinary list with a dot begins.
  if (sign === '.' && !isInList) return null;

  const { dialect, locale } = useWork.getState().options;
  const names: [string, string][] =
    sign === ':'
      ? Object.entries(CLASS_MEANINGS).map(([name, meaning]) => [name, inWords(meaning)])
      : dialect === 'gnu'
        ? []
        : [...CHARACTER_NAMES].map(([name, char]) => [name, spelledOut(char)]);
  if (sign === '.' && locale === 'czech') names.push(['ch', t`the Czech letter`]);
  const options = names.map(([name, detail]): Completion => {
    const label = `[${sign}${name}${sign}]`;
    const rest = /^[\w-]*[:.]\]/.exec(after)?.[0] ?? '';
    return {
      label,
      detail,
      apply: (view, _, from) => {
        const insert = isInList ? label : `[${label}]`;
        const { head } = view.state.selection.main;
        view.dispatch({
          changes: { from, to: head + rest.length, insert },
          selection: { anchor: from + insert.length },
          userEvent: 'input.complete',
        });
      },
    };
  });
  return { from: typed.from, options, validFor: /^\[[:.][\w-]*$/ };
}

export function explain(_: unknown, position: number, side: -1 | 1): Tooltip | null {
  const picture = currentPicture();
  const outline = picture?.structure.outline;
  const at = side < 0 ? position - 1 : position;
  const node = outline?.[nodeInPattern(outline, at)];
  if (!picture || !node) return null;
  const item =
    node.type === 'bracket'
      ? node.items.find(({ span }) => span[0] <= at && at < span[1] && span[1] - span[0] > 1)
      : undefined;
  const span = item?.span ?? (node.type === 'repeat' ? node.operator : node.span);

  const meaning = item ? itemMeaning(item) : meaningOf(node, picture.options);
  return helpTooltip(span, excerpt(picture.pattern, span, 30), inWords(meaning), false);
}

/** With `hasCode`, backquotes in the meaning mark code. */
export function helpTooltip([pos, end]: Span, source: string, meaning: string, hasCode = true): Tooltip {
  const dom = document.createElement('div');
  dom.className = 'token-help';
  const [first, ...others] = hasCode ? meaning.split('`') : [meaning];
  for (const [at, text] of [source, ` ${first}`, ...others].entries())
    dom.appendChild(document.createElement(at % 2 ? 'span' : 'code')).textContent = inOrder(text);
  return { pos, end, create: () => ({ dom }) };
}

export function editingFor(name: 'Pattern' | 'Command' | 'Subject'): Extension {
  const keys = keymap.of([{ key: 'Enter', run: insertNewline, shift: insertNewline }, ...standardKeymap]);
  const helpers =
    name === 'Pattern'
      ? [
          autocompletion({ override: [complete], icons: false }),
          keymap.of([{ key: 'Tab', run: acceptCompletion }]),
          hoverTooltip(explain, { hideOnChange: true }),
        ]
      : [];
  return [helpers, name === 'Subject' ? crlf : [], keys];
}
