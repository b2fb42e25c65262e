import { afterEach, expect, test, vi } from 'vitest';
import { useNotices } from '../notices.ts';
import { keepOffline } from './offline.ts';

afterEach(() => void (vi.unstubAllEnvs(), vi.unstubAllGlobals()));

const [first, second] = [{}, {}];

test.each([
  ['a second version', { waiting: second, active: first }, true],
  ['the first version, which WebKit names as the controller early', { waiting: first, active: null }, false],
  ['the first version, on its way to being active', { waiting: first, active: first }, false],
])('whether a new version is announced for %s', async (_, workers, isAnnounced) => {
  vi.stubEnv('PROD', true);
  const register = async () => Object.assign(new EventTarget(), workers);
  vi.stubGlobal('navigator', { serviceWorker: { register, controller: first } });
  await keepOffline();
  expect(useNotices.getState().notices.some(({ topic }) => topic === 'update')).toBe(isAnnounced);
});
