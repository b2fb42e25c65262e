/** How to write text so that the shell reads it unchanged. */

/** `bare` and `escaped` are outside quotes. So is `regex`, on the right of `=~`, where operators stay bare. */
export type Quoting = 'bare' | 'escaped' | 'single' | 'double' | 'ansi' | 'backquote' | 'regex';

const CONTROL_NAMES: Record<string, string> = { '\n': 'n', '\t': 't', '\r': 'r', '\\': '\\', "'": "'" };

/** What to insert at a place that is quoted so. `next` is the character that follows in the line. */
export function spell(text: string, quoting: Quoting, next = ''): string {
  switch (quoting) {
    case 'bare':
    case 'escaped':
      return text && quoteWord(text);
    case 'single':
      return text.replaceAll("'", "'\\''");
    case 'double':
      return (
        text
          .replace(/[`"]|\$(?![/|).,:\s])|\\(?![^$`"\\\n!])/g, (char, at: number) =>
            char === '$' && at === text.length - 1 && next === '"' ? char : `\\${char}`,
          )
          // An interactive shell reads it as history, and a backslash before it would stay.
          .replaceAll('!', `"'!'"`)
      );
    case 'ansi':
      return text.replace(
        /[\\']|(?![\x80-\x9f])\p{Control}/gu,
        (char) => `\\${CONTROL_NAMES[char] ?? char.charCodeAt(0).toString(8).padStart(3, '0')}`,
      );
    case 'backquote':
      return text.replace(/[\\`]/g, '\\$&');
    case 'regex':
      return text.replace(/\\.|[\s;&<>'"`]|^[#~]/gs, (found) => (found.length > 1 ? found : `\\${found}`));
  }
}

/** One word that the shell reads as `text`. It keeps the quotes of the word `like`, where they suit. */
export function quoteWord(text: string, like = ''): string {
  if (like.startsWith("$'") || text.includes('\r')) return `$'${spell(text, 'ansi')}'`;
  if (like.startsWith('"')) {
    const spelled = spell(text, 'double', '"');
    if (spelled === text || text.includes("'")) return `"${spelled}"`;
  }
  return /^[\w%+,./:=@-]+$/.test(text) && !/^['"]/.test(like) ? text : `'${spell(text, 'single')}'`;
}
