/** Where the order of `sort` depends on the user's own locale, and that can matter. */
import { msg } from '../../../../message.ts';
import type { Habits } from '../../../pipeline/habits.ts';
import { SHARED_QUIRKS, SYSTEMS } from '../../../pipeline/quirks.ts';
import { kindOf } from './orders.ts';
import type { Sort } from './read.ts';

export const SORT_HABITS: Habits<Sort> = {
  order: 'ignores',
  pitfalls({ keys, isUnique }, { hasUsersLocale, readers }) {
    const uses = readers.map(({ habits }) => habits?.order);
    const decisive = uses.find((use) => use === 'ignores' || use === 'picks');
    // A sort that only brings equal lines together does that in any locale.
    const onlyGroups = decisive !== 'picks' && (isUnique || uses.includes('groups'));
    const isByText = kindOf(keys[0]) === '' && !keys[0].letters.includes('f');
    if (!hasUsersLocale || decisive === 'ignores' || onlyGroups || !isByText) return [];
    return [
      {
        code: 'locale-order',
        severity: 'info',
        systems: SYSTEMS.filter((system) => SHARED_QUIRKS.hasLocales[system]),
        message: msg(
          'The order of sort depends on the locale. In `C`, `B` comes before `a`. In `en_US.UTF-8`, which most desktops use, `B` comes after `a`.',
        ),
        place: null,
        isOfLocale: true,
      },
    ];
  },
};
