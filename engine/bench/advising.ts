/** Counts the notes on patterns that are known to work. `folder` holds files of EREs, one a line. */
import { advise } from '../lint/advise.ts';
import { Evidence } from '../lint/evidence.ts';
import { finish } from '../reason/task.ts';
import { parse } from '../syntax/parse.ts';
import { rulesIn, SETTINGS } from './comparing.ts';

export function advising(folder: string): void {
  const rules = [...new Set(rulesIn(folder))];
  const all = rules.map((rule) => finish(advise(parse(rule, SETTINGS), SETTINGS, new Evidence(''))));
  const codes = ['any', ...new Set(all.flat().map(({ code }) => code))];
  console.log(`${rules.length} distinct rules`);
  console.table(
    codes.map((code) => {
      const notes = all.map((advice) => advice.filter((note) => code === 'any' || note.code === code));
      const shown = notes.filter((some) => some.some(({ isOpen }) => isOpen)).length;
      return { code, shown, 'only listed': notes.filter((some) => some.length > 0).length - shown };
    }),
  );
}
