/** A parsed program. */
import type { Message } from '../../../../message.ts';
import type { Place } from '../../../pipeline/problem.ts';

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '^';
export type Relation = '<' | '<=' | '==' | '!=' | '>=' | '>';

/** `place` is that of the node's own token: its name or its operator. */
export type Expression = { place: Place } & (
  | { type: 'number'; value: number }
  | { type: 'string'; value: string }
  | { type: 'regex' }
  | { type: 'variable'; name: string }
  | { type: 'element'; name: string; subscripts: Expression[] }
  | { type: 'field'; index: Expression }
  /** In parentheses. Only the arguments of `print` can be more than one. */
  | { type: 'group'; items: Expression[] }
  | { type: 'assign'; operator: Arithmetic | null; target: AssignTarget; value: Expression }
  | { type: 'step'; by: 1 | -1; isPrefix: boolean; target: AssignTarget }
  | { type: 'choice'; test: Expression; yes: Expression; no: Expression }
  | { type: 'and' | 'or' | 'concat'; left: Expression; right: Expression }
  | { type: 'arithmetic'; operator: Arithmetic; left: Expression; right: Expression }
  | { type: 'compare'; operator: Relation; left: Expression; right: Expression }
  | { type: 'match'; isNegated: boolean; left: Expression; right: Expression }
  | { type: 'in'; name: string; subscripts: Expression[] }
  | { type: 'unary'; operator: '!' | '-' | '+'; operand: Expression }
  | { type: 'call'; name: string; args: Expression[] }
  | { type: 'builtin'; name: string; args: Expression[] }
  | { type: 'getline'; target: AssignTarget | null }
  /** It needs more than the input, so the run ends when it is reached. */
  | { type: 'unrun'; reason: Message; parts: Expression[] }
);

export type AssignTarget = AwkNodeOf<'variable' | 'element' | 'field'>;

export type Statement = { place: Place } & (
  | { type: 'block'; body: Statement[] }
  | { type: 'expression'; expression: Expression }
  | { type: 'print' | 'printf'; args: Expression[]; file: Expression | null }
  | { type: 'if'; test: Expression; yes: Statement; no: Statement | null }
  /** `for`, `while` and `do`. Only `do` does not test first. */
  | {
      type: 'loop';
      start: Statement | null;
      test: Expression | null;
      step: Statement | null;
      body: Statement;
      testsFirst: boolean;
    }
  | { type: 'each'; key: AwkNodeOf<'variable'>; name: string; body: Statement }
  | { type: 'switch'; value: Expression; cases: { label: Expression | null; body: Statement }[] }
  | { type: 'delete'; name: string; subscripts: Expression[] | null }
  | { type: 'break' | 'continue' | 'next' | 'nextfile' }
  | { type: 'exit' | 'return'; value: Expression | null }
);

export type AwkNode = Expression | Statement;
export type AwkNodeOf<Type extends AwkNode['type']> = AwkNode & { type: Type };

export interface AwkRule {
  /** None, one, or the two ends of a range. */
  patterns: Expression[];
  action: Statement;
  /** As they are written. */
  source: { pattern: string; action: string };
}

export interface AwkFunction {
  parameters: string[];
  body: Statement;
}

export type Phase = 'BEGIN' | 'BEGINFILE' | 'ENDFILE' | 'END';

export interface Tree {
  phases: Record<Phase, Statement[]>;
  rules: AwkRule[];
  functions: Map<string, AwkFunction>;
}

export const isTarget = (node: Expression): node is AssignTarget =>
  /^(variable|element|field)$/.test(node.type);

export const ungrouped = (node: Expression): Expression =>
  node.type === 'group' && node.items.length === 1 ? ungrouped(node.items[0]) : node;

/** A node and all those inside it, in the order of the program. */
export function nodesIn(root: AwkNode | readonly AwkNode[]): AwkNode[] {
  const nodes: AwkNode[] = [];
  const visit = (part: unknown): void => {
    if (typeof part !== 'object' || part === null) return;
    if ('type' in part) nodes.push(part as AwkNode);
    for (const [key, inner] of Object.entries(part)) if (key !== 'place' && key !== 'reason') visit(inner);
  };
  visit(root);
  return nodes;
}

/** All that is outside the functions. */
export function mainNodes({ phases, rules }: Tree): AwkNode[] {
  return nodesIn([
    ...Object.values(phases).flat(),
    ...rules.flatMap(({ patterns, action }) => [...patterns, action]),
  ]);
}

export function allNodes(tree: Tree): AwkNode[] {
  return [...mainNodes(tree), ...nodesIn([...tree.functions.values()].map(({ body }) => body))];
}
