/** Leads from a lesson to the panels. Where those are stacked under it, that means scrolling. */
import { type Message, msg } from '../../engine/message.ts';
import { FIRST_STEP } from '../view/navigation.ts';
import type { PaneName, TabName } from '../view/layout.ts';
import { paneOf, showTab } from '../view/tabs.ts';
import { uncover } from '../view/view.ts';
import { lookAt } from '../work/store.ts';
import type { Sight } from './lessons/types.ts';

export const SIGHTS: Record<Sight, { label: Message; tab?: TabName }> = {
  subject: { label: msg`Go to the panels` },
  submatches: { label: msg`Go to Submatches`, tab: 'submatches' },
  output: { label: msg`Go to Output`, tab: 'output' },
  why: { label: msg`Open Why`, tab: 'why' },
  steps: { label: msg`Step through the search` },
};

const STEP_FORWARD = '.stepper > :first-child > button:last-child';

function paneFor(sight: Sight): PaneName {
  const { tab } = SIGHTS[sight];
  return tab ? paneOf(tab) : sight === 'steps' ? 'nfa' : 'subject';
}

function scrollToSight(sight: Sight): void {
  const [pane, { tab }] = [paneFor(sight), SIGHTS[sight]];
  const frame = document.querySelector(`[data-pane=${pane}]`)!;
  // From the top of the panels, the pattern, the subject and the results come in that order.
  const start = pane === 'nfa' ? frame : document.querySelector('main')!;
  start.scrollIntoView({ block: 'start' });
  // On a low screen they do not all fit, and what was asked for comes first.
  if (frame.getBoundingClientRect().top > innerHeight * 0.7) frame.scrollIntoView({ block: 'start' });
  const control = tab ? `[data-tab=${tab}]` : sight === 'steps' ? STEP_FORWARD : null;
  if (control) frame.querySelector<HTMLElement>(control)?.focus({ preventScroll: true });
}

export function turnTo(sight: Sight): void {
  const { tab } = SIGHTS[sight];
  if (tab) showTab(tab);
  if (sight === 'steps') lookAt({ step: FIRST_STEP });
  uncover(paneFor(sight));
  // The lesson above may change its height first.
  requestAnimationFrame(() => scrollToSight(sight));
}
