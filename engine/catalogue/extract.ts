/** `npm run -s messages` prints the text of every `msg` in the source, as a catalogue to translate. */
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { type Catalogue, ENGLISH, keyOf } from '../message.ts';

const isCallOf = (name: string, node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && node.expression.getText() === name;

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
    const isTagged = ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'msg';
    const text = isTagged ? node.template : isCallOf('msg', node) && node.arguments[0];
    const key = text && keyOf(partsOf(text));
    if (key) texts[key] = isCallOf('plural', node.parent) ? { other: key } : (texts[key] ?? key);
    ts.forEachChild(node, visit);
  };
  for (const [name, source] of sources)
    if (/\bmsg\b/.test(source)) visit(ts.createSourceFile(name, source, ts.ScriptTarget.Latest, true));
  return { ...ENGLISH, texts };
}

function projectSources(): [string, string][] {
  const root = new URL('../../', import.meta.url);
  return ['app/', 'engine/']
    .flatMap((folder) => readdirSync(new URL(folder, root), { recursive: true }).map((name) => folder + name))
    .filter((name) => /\.tsx?$/.test(name) && !/\.test\.|\btesting\b/.test(name))
    .sort()
    .map((name) => [name, readFileSync(new URL(name, root), 'utf8')]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(JSON.stringify(extract(), null, 2));
