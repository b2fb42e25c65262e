/** Finds the text of every `msg` and `t` in the source. */
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { type Catalogue, ENGLISH, keyOf } from '../message.ts';

const isCallOf = (name: RegExp, node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && ts.isIdentifier(node.expression) && name.test(node.expression.text);

const TAG = /^(msg|t)$/;

function partsOf(text: ts.Node): string[] {
  if (ts.isStringLiteralLike(text)) return [text.text];
  if (!ts.isTemplateExpression(text) || ts.isCallExpression(text.parent))
    throw new Error(
      `${text.getSourceFile().fileName}: the text of a message is no literal: ${text.getText()}`,
    );
  return [text.head.text, ...text.templateSpans.map(({ literal }) => literal.text)];
}

/** `sources` are names and texts of files. A text that `plural` chooses gets room for more forms. */
export function extract(sources: [string, string][] = projectSources()): Catalogue {
  const texts: Record<string, Catalogue['texts'][string]> = {};
  const visit = (node: ts.Node): void => {
    const isTagged = ts.isTaggedTemplateExpression(node) && TAG.test(node.tag.getText());
    const text = isTagged ? node.template : isCallOf(TAG, node) && node.arguments[0];
    const key = text && keyOf(partsOf(text));
    if (key) texts[key] = isCallOf(/^plural$/, node.parent) ? { other: key } : (texts[key] ?? key);
    ts.forEachChild(node, visit);
  };
  for (const [name, source] of sources)
    if (/\b(msg|t)[`(]/.test(source)) visit(ts.createSourceFile(name, source, ts.ScriptTarget.Latest, true));
  return { ...ENGLISH, texts };
}

/** The folder that a file's texts are listed under, such as `app.panels.why`. */
function partOf(file: string): string {
  const depth = file.startsWith('engine/command/tools/')
    ? 4
    : /^(app\/(panels|learn)|engine\/command)\//.test(file)
      ? 3
      : 2;
  return file.split('/').slice(0, -1).slice(0, depth).join('.');
}

/** The texts by folder, in the order of the source, so that a translator sees related ones together. Each is listed once. */
export function extractParts(sources = projectSources()): Record<string, Catalogue['texts']> {
  const parts: Record<string, Record<string, Catalogue['texts'][string]>> = {};
  const seen = new Set<string>();
  for (const source of sources)
    for (const [text, entry] of Object.entries(extract([source]).texts)) {
      if (!seen.has(text)) (parts[partOf(source[0])] ??= {})[text] = entry;
      seen.add(text);
    }
  return parts;
}

/** The command line stays in English, so its own messages are left out. */
function projectSources(): [string, string][] {
  const root = new URL('../../', import.meta.url);
  return ['app/', 'engine/']
    .flatMap((folder) => readdirSync(new URL(folder, root), { recursive: true }).map((name) => folder + name))
    .filter((name) => /\.tsx?$/.test(name) && !/\.test\.|\btesting\b|^app.(cli|locales.words)/.test(name))
    .sort()
    .map((name) => [name, readFileSync(new URL(name, root), 'utf8')]);
}
