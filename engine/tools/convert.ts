/** Prints a syntax tree in either syntax, with its meaning and its group numbers kept. */
import type { Dialect, Syntax } from '../options.ts';
import type { Leaf, Node } from '../syntax/ast.ts';
import type { Parsed } from '../syntax/parse.ts';
import { spellLiteral, spellRepetition } from '../syntax/spell.ts';

/** Pattern text, or why there can be none. */
export type Conversion = { pattern: string } | { reason: string };

export interface Target {
  syntax: Syntax;
  dialect: Dialect;
  /** Spells a leaf for a tool with habits of its own. Undefined keeps the usual spelling. */
  leaf?: (node: Leaf) => string | undefined;
}

export class Inexpressible extends Error {}

export function convert(parsed: Parsed, target: Target): Conversion {
  if (parsed.faults.length > 0) return { reason: 'The pattern has an error. Fix that first.' };
  const { syntax } = target;
  const [basic, gnu] = [syntax === 'bre', target.dialect === 'gnu'];
  const operator = (sign: string): string => (basic ? `\\${sign}` : sign);
  const refuse = (reason: string): never => {
    throw new Inexpressible(reason);
  };

  function leaf(node: Leaf, isFirst: boolean, isLast: boolean): string {
    if (node.type === 'backref' && !basic && !gnu)
      refuse('A POSIX ERE has no back references. The GNU dialect has.');
    if (node.type === 'assertion' && basic) {
      if (node.kind === 'lineStart' && !isFirst)
        refuse('In a BRE, `^` is an anchor only at the start of the pattern or a group.');
      if (node.kind === 'lineEnd' && !isLast)
        refuse('In a BRE, `$` is an anchor only at the end of the pattern or a group.');
    }
    return (
      target.leaf?.(node) ??
      (node.type === 'char' ? spellLiteral(node.char, syntax) : parsed.pattern.slice(...node.span))
    );
  }

  function print(node: Node, isFirst = true, isLast = true): string {
    switch (node.type) {
      case 'group':
        return operator('(') + print(node.children[0]) + operator(')');
      case 'sequence':
        return node.children
          .map((child, i) => print(child, i === 0, i === node.children.length - 1))
          .join('');
      case 'alternation':
        if (basic && !gnu) refuse('A POSIX BRE has no alternation. The GNU dialect has `\\|`.');
        return node.children.map((child) => print(child)).join(operator('|'));
      case 'repeat': {
        const [body] = node.children;
        const short = spellRepetition(node.min, node.max, 'ere');
        const isSign = short === '+' || short === '?';
        if (body.type === 'assertion' && gnu) refuse('GNU tools cannot repeat an anchor.');
        if (body.type === 'repeat' && basic && !isSign) {
          refuse(
            'A BRE cannot stack these repetitions without a new group, which would renumber the others.',
          );
        }
        return (
          print(body, isFirst, false) +
          (gnu && isSign ? operator(short) : spellRepetition(node.min, node.max, syntax))
        );
      }
      default:
        return leaf(node, isFirst, isLast);
    }
  }

  try {
    return { pattern: print(parsed.root) };
  } catch (error) {
    if (error instanceof Inexpressible) return { reason: error.message };
    throw error;
  }
}
