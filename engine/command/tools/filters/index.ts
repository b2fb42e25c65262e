/** The tools that have no regex. docs/filters.md says what is run of each. */
import type { RunnableTool } from '../../pipeline/tool.ts';
import { cat } from './cat.ts';
import { column } from './column.ts';
import { cut } from './cut.ts';
import { head } from './head.ts';
import { nl } from './nl.ts';
import { less, more, tee } from './passing.ts';
import { paste } from './paste.ts';
import { rev } from './rev.ts';
import { seq } from './seq.ts';
import { sort } from './sort/index.ts';
import { tac } from './tac.ts';
import { tail } from './tail.ts';
import { tr } from './tr.ts';
import { uniq } from './uniq.ts';
import { wc } from './wc.ts';
import { xargs } from './xargs.ts';

// prettier-ignore
export const FILTERS: readonly RunnableTool[] = [
  sort, uniq, cut, tr, head, tail, wc, tac, rev, nl, paste, cat, tee, column, seq, xargs, less, more,
];
