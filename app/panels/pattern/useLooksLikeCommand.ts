import { useEffect, useState } from 'react';
import { isCommand, MAY_BE_COMMAND } from '../../editors/pastedCommand.ts';
import { useWork } from '../../work/store.ts';

/** Whether a command was typed as the pattern, or came as one in a link. Null until that is first known. */
export function useLooksLikeCommand(): boolean | null {
  const pattern = useWork(({ pattern, command }) =>
    command !== null ? null : MAY_BE_COMMAND.test(pattern) ? pattern : '',
  );
  const [answer, setAnswer] = useState<boolean | null>(null);
  useEffect(() => {
    let isLatest = true;
    void isCommand(pattern ?? '').then((latest) => isLatest && setAnswer(pattern ? latest : null));
    return () => void (isLatest = false);
  }, [pattern]);
  return pattern === '' ? false : pattern === null ? null : answer;
}
