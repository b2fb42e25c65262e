/** Questions about how a pattern's parts lie inside each other, for the rules of doubt. */
import type { Fragment } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import { msg } from '../message.ts';
import type { NodeOf } from '../syntax/ast.ts';

export type Repeat = Fragment & { node: NodeOf<'repeat'> };

export const LIBRARY_NAMES = { glibc: 'glibc', musl: 'musl', apple: msg('Apple’s library') };

export const holds = (outer: Fragment, inner: Fragment): boolean =>
  outer.entry <= inner.entry && inner.exit <= outer.exit;
export const around = <T extends Fragment>(inner: Fragment, fragments: readonly T[]): T[] =>
  fragments.filter((outer) => outer.id < inner.id && holds(outer, inner));
export const ofType = ({ nfa }: Program, type: Fragment['node']['type']): Fragment[] =>
  nfa.fragments.filter(({ node }) => node.type === type);
export const repeatsOf = (program: Program): Repeat[] => ofType(program, 'repeat') as Repeat[];
export const holdsGroup = ({ firstGroup, endGroup }: Fragment): boolean => firstGroup < endGroup;
