/**
 * Messages in the corner of the page. Each has one of two lifetimes: `notify` speaks of the work as it is now, and
 * `report` of a state that its caller watches. The user can dismiss either.
 */
import { create } from 'zustand';
import { type Message, msg } from '../engine/message.ts';

export interface Notice {
  /** A new notice replaces an older one on the same topic. */
  topic: string;
  /** `done` also goes away after a moment. */
  tone: 'done' | 'info' | 'problem';
  /** Backquotes mark code. */
  message: Message;
  /** A button in the notice. Pressing it also dismisses the notice. */
  action?: { label: Message; run: () => unknown; isRetry?: boolean };
  isLasting: boolean;
}

const DONE_MS = 3000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

function remove(isGone: (notice: Notice) => boolean): void {
  const { notices } = useNotices.getState();
  if (notices.some(isGone)) useNotices.setState({ notices: notices.filter((notice) => !isGone(notice)) });
}

export const dismiss = (topic: string): void => remove((notice) => notice.topic === topic);

/** For when the work has been edited or undone, or other work has been opened. */
export const outdateNotices = (): void => remove(({ isLasting }) => !isLasting);

const showing =
  (isLasting: boolean) =>
  (topic: string, tone: Notice['tone'], message: Message, action?: Notice['action']): void => {
    const notice = { topic, tone, message, action, isLasting };
    dismiss(topic);
    useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
    if (tone === 'done') setTimeout(() => remove((other) => other === notice), DONE_MS);
  };

/** It goes at the next change of the work. So call it after the change that it tells of. */
export const notify = showing(false);

/** It stays whatever happens to the work. The caller dismisses it when its cause has gone. */
export const report = showing(true);

export function runAction({ topic, action }: Notice): void {
  dismiss(topic);
  action!.run();
}

/** An action that also runs by itself when the connection returns. */
export const retry = (run: () => unknown): Notice['action'] => ({
  label: msg`Try again`,
  run,
  isRetry: true,
});

export function runRetries(): void {
  for (const notice of useNotices.getState().notices) if (notice.action?.isRetry) runAction(notice);
}
