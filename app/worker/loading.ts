/** Inside the worker: what happens when code that loads on demand does not arrive. */
import { msg } from '../../engine/message.ts';
import { NotLoaded } from '../../engine/notLoaded.ts';
import { failure } from './failure.ts';

export interface MissingCode {
  type: 'missing code';
}

/** A worker may never ask for that code again, so the page is told, and can start another. */
export function loaded<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause: unknown) => {
    // eslint-disable-next-line local/no-bare-text -- The type is a code.
    self.postMessage({ type: 'missing code' } satisfies MissingCode);
    throw failure(msg`A part of Leftmost could not be loaded. Check the connection, and try again.`, {
      cause,
    });
  });
}

/** Tries again once the code has come that `attempt` found missing. `wait` lets a job pause meanwhile. */
export async function withCode<Result>(
  attempt: () => Result,
  wait: (loading: Promise<unknown>) => Promise<unknown> = (loading) => loading,
): Promise<Result> {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error;
    await wait(loaded(error.load()));
    return withCode(attempt, wait);
  }
}
