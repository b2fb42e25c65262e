import { expect, test } from 'vitest';
import { changeWork, setLens, useWork } from './store.ts';
import { BLANK_WORK, toText } from './work.ts';

test('a pattern stays the same one while the text that reaches it arrives', () => {
  const see = (pattern, text, more) => {
    setLens({ pattern, options: { ...BLANK_WORK.options, ...more }, text, settable: [] });
    const { revision, patternSince } = useWork.getState();
    return revision - patternSince;
  };
  changeWork({ command: 'grep a | grep b' });
  expect(see('b', null)).toBe(0);
  expect(see('b', toText('ab'))).toBe(1);
  expect(see('b', toText('ab'), { ignoreCase: true })).toBe(0);
  expect(see('c', toText('ab'), { ignoreCase: true })).toBe(0);
});
