import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { word } from '../../engine/message.ts';
import { localLinkNote, subjectNote } from './sharing.ts';

test('only a loopback address gets the note', () => {
  const loopback = ['localhost', 'app.localhost', '127.0.0.1', '127.8.0.2', '[::1]', '0.0.0.0'];
  const others = ['example.org', 'localhost.example.org', '127.example.org', '192.168.0.2'];
  expect([...loopback, ...others].filter(localLinkNote)).toEqual(loopback);
});

test.each([
  [1, '', null],
  [30, 'a\n', null],
  [1200, 'a\n', 'All 1,200 lines of the subject are included.'],
  [2001, 'a', 'All 2,001 characters of the subject are included.'],
])('a subject of %i times %j gets the note %j', (times, text, note) => {
  const message = subjectNote(Text.of(text.repeat(times).split('\n')));
  expect(message && word(message)).toBe(note);
});
