/** Finds the `run:` steps of a GitHub workflow or action, each with its shell, its systems and its `env:`. */
import { msg } from '../../../message.ts';
import { type Condition, startedBy, withCondition } from '../around.ts';
import type { Traced } from '../traced.ts';
import { type HostFile, replaced } from './file.ts';
import { field, narrowed, type Runner, runnersOf } from './runners.ts';
import { charsOf, isScalar, readYaml, regionOf, type Scalar, type Yaml, type YamlNode } from './yaml.ts';

/** What a step inherits from its job and its workflow. */
interface Setting {
  runners: readonly Runner[];
  isContainer: boolean;
  shell: string | null;
  variables: ReadonlyMap<string, Traced>;
  conditions: readonly Condition[];
}

/** What GitHub runs for a `shell:` that is only a name. */
const SHELLS = new Map([
  ['bash', 'bash -eo pipefail'],
  ['sh', 'sh -e'],
]);

const textIn = (node: YamlNode | undefined): string | undefined => (isScalar(node) ? node.text : undefined);

class WorkflowReader {
  /** An alias names a node again. */
  private readonly seen = new Set<YamlNode>();
  private readonly expanded = new Map<Scalar, Traced>();
  /** The variables that a step may set for the later ones. */
  private readonly changed: Set<string>;

  constructor(
    private readonly file: HostFile,
    private readonly yaml: Yaml,
  ) {
    const names = yaml.text.includes('GITHUB_ENV') ? yaml.text.match(/\b\w+(?==|<<)/g) : null;
    this.changed = new Set(names);
  }

  private charsOf(scalar: Scalar): Traced {
    const { file, yaml, expanded } = this;
    if (!expanded.has(scalar)) {
      const chars = charsOf(scalar, yaml);
      file.regions.push(regionOf(scalar, chars, yaml));
      expanded.set(
        scalar,
        replaced(chars, /\$\{\{(?:'[^']*'|[^'])*?\}\}/g, (found, [text]) => file.expand(found, text)),
      );
    }
    return expanded.get(scalar)!;
  }

  private settingOf(node: Map<string, YamlNode>, outer: Setting): Setting {
    const setting = { ...outer, ...runnersOf(node) };
    setting.shell = textIn(node.get('shell') ?? field(node, 'defaults', 'run', 'shell')) ?? outer.shell;
    const condition = textIn(node.get('if'));
    if (condition) {
      setting.conditions = withCondition(outer.conditions, condition, true);
      setting.runners = narrowed(setting.runners, condition);
    }
    for (const env of [field(node, 'container', 'env'), node.get('env')]) {
      if (!(env instanceof Map)) continue;
      const variables = new Map(setting.variables);
      for (const [name, scalar] of env) {
        variables.delete(name);
        if (!isScalar(scalar) || (this.changed.has(name) && !node.has('run'))) continue;
        const value = this.charsOf(scalar);
        variables.set(name, value);
        if (value.length > 0) this.file.assignments.push({ name, value, source: value });
      }
      setting.variables = variables;
    }
    return setting;
  }

  private step(run: Scalar, { runners, isContainer, shell, variables, conditions }: Setting): void {
    const isWindows = runners.every((runner) => runner === 'windows');
    const usual = isWindows ? 'pwsh' : isContainer ? 'sh -e' : 'bash -e';
    const command = shell === null ? usual : (SHELLS.get(shell) ?? shell);
    const started = startedBy(command.split(/\s+/)) ?? (/\$\{\{|bash|msys2/.test(command) ? {} : null);
    if (!started) {
      const reason = msg`\`${command}\` runs this part, and Leftmost cannot tell whether that is a POSIX shell.`;
      return void this.file.skipped.push({
        name: 'run',
        span: [run.event.valueStart, run.event.valueEnd],
        reason,
      });
    }
    // The bash of a Windows runner comes with GNU's tools.
    const all = new Set(
      runners.flatMap((each) => (each !== 'windows' ? [each] : shell ? ['gnu' as const] : [])),
    );
    const systems = [...all].filter((each) => each !== null);
    // Behind a wrapper such as `wsl-bash`, the step may run on another system.
    const where =
      all.has(null) || !('shell' in started)
        ? {}
        : systems.length === 1
          ? { system: systems[0] }
          : { systems };
    this.file.parts.push({
      name: 'run',
      chars: this.charsOf(run),
      variables,
      around: { ...started, ...where, conditions },
    });
  }

  /** What is given to an action may be a script, for a machine of its own. */
  private inputs(inputs: YamlNode): void {
    for (const [name, input] of inputs instanceof Map ? inputs : []) {
      if (!isScalar(input) || !/^(run|script|command|cmd|prepare)$/i.test(name)) continue;
      const reason = msg`Leftmost cannot tell what a GitHub action does with its input.`;
      this.file.skipped.push({
        name,
        span: [input.event.valueStart, input.event.valueEnd],
        reason,
        text: input.text,
      });
    }
  }

  read(node: YamlNode, outer: Setting): void {
    if (isScalar(node) || this.seen.has(node)) return;
    this.seen.add(node);
    if (Array.isArray(node)) return node.forEach((each) => this.read(each, outer));
    const setting = this.settingOf(node, outer);
    for (const [key, value] of node) {
      if (key === 'run' && isScalar(value)) {
        if (value.text.trim()) this.step(value, setting);
      } else if (key === 'with') this.inputs(value);
      // The name of a job is the user's, so it may be any of these keys.
      else if (key === 'jobs' && value instanceof Map)
        for (const job of value.values()) this.read(job, setting);
      else if (!/^(env|on|outputs|inputs|strategy|defaults)$/.test(key)) this.read(value, setting);
    }
  }
}

export function readWorkflow(text: string, file: HostFile): void {
  const yaml = readYaml(text);
  for (const { span, words } of yaml.faults)
    file.skipped.push({ name: 'YAML', span, reason: msg`It is not valid YAML: ${words}.` });
  const setting = { runners: [null], isContainer: false, shell: null, variables: new Map(), conditions: [] };
  new WorkflowReader(file, yaml).read(yaml.documents, setting);
}

/** It begins as YAML does, and has steps. A lone `run:` that is no valid YAML is left to be read as a command. */
export function looksLikeWorkflow(text: string): boolean {
  const first = /^[ \t]*[^#\s].*/m.exec(text)?.[0] ?? '';
  if (
    !/^\s*(---|(- +)?["']?[\w-]+["']?:(\s|$))/.test(first) ||
    !/^[ -]*(run|runs-on|uses):\s|[{,] *run: /m.test(text)
  )
    return false;
  return /^[ -]*run:/.test(first) ? readYaml(text).faults.length === 0 : !/^[ -]*run:.*\n\t/m.test(text);
}
