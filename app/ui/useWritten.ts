import { useEffect, useState } from 'react';

/**
 * What `write` makes of `input`, or null until the first result. While the next is being written, the last one stays
 * and is not current. `write` must be the same function in every render.
 */
export function useWritten<Input, Result>(
  input: Input,
  write: (input: Input) => Promise<Result>,
): { result: Result; isCurrent: boolean } | null {
  const [written, setWritten] = useState<{ input: Input; result: Result } | null>(null);
  useEffect(() => {
    let isWanted = true;
    void write(input).then((result) => isWanted && setWritten({ input, result }));
    return () => void (isWanted = false);
  }, [input, write]);
  return written && { result: written.result, isCurrent: written.input === input };
}
