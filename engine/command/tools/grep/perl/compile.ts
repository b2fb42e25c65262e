/** Turns a tree into a graph of steps, in which each fork lists the way that Perl tries first. */
import type { CharSet } from '../../../../locale/charset.ts';
import { msg } from '../../../../message.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { type Anchor, branchesOf, lengthsOf, type PerlNode, type PerlNodeOf } from './tree.ts';

/** PCRE2 refuses a pattern whose code passes 64 KB, and none of this many steps does. */
const MOST_STEPS = 1500;

export type Step =
  | { op: 'accept' }
  /** From `min` to `max` characters of a set, as many as it can. */
  | { op: 'take'; set: CharSet; unreliable?: string; min: number; max: number; next: Step }
  | { op: 'fork'; next: Step; other: Step }
  | { op: 'anchor'; kind: Anchor; next: Step }
  /** Notes the position in a register. */
  | { op: 'mark'; register: number; next: Step }
  /** A group's registers are its start, its end, and the start of the try that is under way. */
  | { op: 'close'; register: number; next: Step }
  | { op: 'backref'; register: number; ignoreCase: boolean; next: Step }
  /** A loop ends after an iteration that took nothing. */
  | { op: 'again'; register: number; next: Step; other: Step }
  | { op: 'back'; count: number; next: Step }
  /** Runs `body` to its first success, and never comes back into it. */
  | { op: 'once'; body: Step; mode: 'takes' | 'holds' | 'fails'; next: Step };

/** The register that holds the start of the match, which `\K` moves. */
export const START = 0;

/** With `singly`, each `take` is of exactly one character. */
export function compilePerl(root: PerlNode, singly = false): Step {
  const accept: Step = { op: 'accept' };
  const groups = new Map<number, number>();
  let [registers, size] = [1, 0];

  function registerOf(group: number): number {
    if (!groups.has(group)) groups.set(group, (registers += 3) - 3);
    return groups.get(group)!;
  }

  const either = (ways: Step[]): Step => ways.reduceRight((other, next) => ({ op: 'fork', next, other }));

  function repeat({ body, min, max, isLazy }: PerlNodeOf<'repeat'>, next: Step): Step {
    if (body.type === 'set' && !isLazy && !singly)
      return { op: 'take', set: body.set, unreliable: body.unreliable, min, max, next };
    const choice = (more: Step): Step => either(isLazy ? [next, more] : [more, next]);
    let first = next;
    if (max === Infinity) {
      const register = registers++;
      const again: Step = { op: 'again', register, next, other: next };
      const loop: Step = { op: 'mark', register, next: compile(body, again) };
      again.next = choice(loop);
      first = min === 0 ? again.next : loop;
    } else for (let count = min; count < max; count++) first = choice(compile(body, first));
    for (let count = Number(max === Infinity); count < min; count++) first = compile(body, first);
    return first;
  }

  function look({ body, isBehind, negated }: PerlNodeOf<'look'>, next: Step): Step {
    const ways = branchesOf(body).map((branch): Step => ({
      op: 'back',
      count: isBehind ? lengthsOf(branch)[0] : 0,
      next: compile(branch, accept),
    }));
    return { op: 'once', body: either(ways), mode: negated ? 'fails' : 'holds', next };
  }

  function compile(node: PerlNode, next: Step): Step {
    if (++size > MOST_STEPS)
      throw doubt(msg('This pattern is too large for Leftmost to run as `grep -P` does.'));
    switch (node.type) {
      case 'set':
        return { op: 'take', set: node.set, unreliable: node.unreliable, min: 1, max: 1, next };
      case 'anchor':
        return { op: 'anchor', kind: node.kind, next };
      case 'keep':
        return { op: 'mark', register: START, next };
      case 'backref':
        return { op: 'backref', register: registerOf(node.group), ignoreCase: node.ignoreCase, next };
      case 'sequence':
        return node.children.reduceRight((rest, child) => compile(child, rest), next);
      case 'alternation':
        return either(node.children.map((child) => compile(child, next)));
      case 'group': {
        const register = registerOf(node.group);
        return {
          op: 'mark',
          register: register + 2,
          next: compile(node.body, { op: 'close', register, next }),
        };
      }
      case 'atomic':
        return { op: 'once', body: compile(node.body, accept), mode: 'takes', next };
      case 'look':
        return look(node, next);
      case 'repeat':
        return repeat(node, next);
    }
  }

  return compile(root, accept);
}
