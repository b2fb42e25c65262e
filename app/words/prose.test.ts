import { expect, test } from 'vitest';
import { list, msg, sentences } from '../../engine/message.ts';
import { proseParts } from './prose.ts';

test.each(['a`|b', '`', '``', '`a`', '[a-z`]+', '`a` or `b`'])(
  'the user’s text %s stays whole in a message',
  (text) => {
    const wanted = ['The line has ', text, ' where the pattern has ', 'x', '.'];
    expect(proseParts(msg`The line has \`${text}\` where the pattern has \`x\`.`)).toEqual(wanted);
    expect(proseParts(msg`The line has ${`\`${text}\``} where the pattern has \`x\`.`)).toEqual(wanted);
    const listed = sentences(msg`Yes.`, msg`Use ${list([`\`${text}\``, '`x`'], 'or')}.`);
    expect(proseParts(listed)).toEqual(['Yes. Use ', text, ' or ', 'x', '.']);
  },
);

test('plain prose is split at its backquotes', () => {
  expect(proseParts('`a` or `\\``')).toEqual(['', 'a', ' or ', '\\`', '']);
});
