/** How a regex of sed is written, and how its options are changed. */
import type { CallRegex } from '../../pipeline/call.ts';
import { delimited, switchOption, type WrittenRegex } from '../../pipeline/written.ts';
import type { ShellProgram } from '../../shell/wrappers.ts';

export function writtenInSed(plain: WrittenRegex, found: CallRegex, program: ShellProgram): WrittenRegex {
  const { argument, span, role, delimiter, dropped = [] } = found;
  const { text } = plain.argument;
  let end = span[1];
  if (role === 'substitution')
    for (end++; end < text.length && text[end] !== text[span[1]];) end += text[end] === '\\' ? 2 : 1;
  // The flags follow the delimiter that closes the address, or the replacement.
  const [flags] = (role === 'substitution' ? /^[gpiImM\d]*/ : /^[IM]*/).exec(text.slice(end + 1))!;
  return {
    ...delimited(plain, delimiter!, dropped),
    ...(role === 'substitution' && { replacement: [span[1] + 1, end] }),
    isLastUsed: found.pattern === '',
    setSyntax: (syntax) =>
      switchOption(program, { valued: 'efil' }, ['Er', /^--regexp-e/], syntax === 'ere' ? 'E' : ''),
    setIgnoreCase: (ignoreCase) => [
      {
        argument,
        span: [end + 1, end + 1 + flags.length],
        text: flags.replace(/i/gi, '') + (ignoreCase ? 'I' : ''),
      },
    ],
  };
}
