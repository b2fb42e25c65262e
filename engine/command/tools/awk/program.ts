/** A call of awk that has been read. */
import type { System } from '../../../systems/tools.ts';
import type { Invocation } from '../../pipeline/call.ts';
import type { AwkRegex } from './found.ts';
import type { Assignment, AwkOptions } from './options.ts';
import type { AwkDialect, QuirkName } from './quirks.ts';
import type { AwkNode, AwkNodeOf, Tree } from './syntax/ast.ts';

export interface AwkProgram extends AwkOptions {
  dialect: AwkDialect;
  invocation: Invocation;
  system: System;
  /** `text` is the value with its escapes resolved. */
  assignments: (Assignment & { text: string })[];
  tree: Tree;
  nodes: AwkNode[];
  regexes: AwkRegex[];
  /** The loops over arrays whose order can reach the output. */
  ordered: ReadonlySet<AwkNodeOf<'each'>>;
  /** The quirks that had a say in reading it, before any run. */
  metInText: ReadonlySet<QuirkName>;
}
