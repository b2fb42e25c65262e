/** Questions about how a pattern's parts lie inside each other, for the rules of doubt. */
import type { Fragment } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import { msg } from '../message.ts';
import type { Node, NodeOf } from '../syntax/ast.ts';

export type FragmentOf<Type extends Node['type']> = Fragment & { node: NodeOf<Type> };

export const LIBRARY_NAMES = { glibc: 'glibc', musl: 'musl', apple: msg('Apple’s library') };

export const holds = (outer: Fragment, inner: Fragment): boolean =>
  outer.entry <= inner.entry && inner.exit <= outer.exit;
export const around = <T extends Fragment>(inner: Fragment, fragments: readonly T[]): T[] =>
  fragments.filter((outer) => outer.id < inner.id && holds(outer, inner));
export const ofType = <Type extends Node['type']>({ nfa }: Program, ...types: Type[]): FragmentOf<Type>[] =>
  nfa.fragments.filter((part): part is FragmentOf<Type> => types.includes(part.type as Type));
