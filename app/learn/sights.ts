/** Leads from a lesson to the panels. Where those are stacked under it, that means scrolling. */
import { FIRST_STEP } from '../view/navigation.ts';
import { type PaneName, type ResultTab, uncover, useView } from '../view/view.ts';
import { lookAt } from '../work/store.ts';
import type { Sight } from './lessons/types.ts';

export const SIGHTS: Record<Sight, { label: string; pane: PaneName; tab?: ResultTab }> = {
  subject: { label: 'Go to the panels', pane: 'subject' },
  submatches: { label: 'Go to Submatches', pane: 'results', tab: 'submatches' },
  output: { label: 'Go to Output', pane: 'results', tab: 'substitute' },
  why: { label: 'Open Why', pane: 'results', tab: 'why' },
  steps: { label: 'Step through it', pane: 'nfa' },
};

function scrollToSight(sight: Sight): void {
  const { pane, tab } = SIGHTS[sight];
  const frame = document.querySelector(`[data-pane=${pane}]`)!;
  // From the top of the panels, the pattern, the subject and the results come in that order.
  const start = pane === 'nfa' ? frame : document.querySelector('main')!;
  start.scrollIntoView({ block: 'start' });
  // On a low screen they do not all fit, and what was asked for comes first.
  if (frame.getBoundingClientRect().top > innerHeight * 0.7) frame.scrollIntoView({ block: 'start' });
  const control = tab ? `[data-tab=${tab}]` : sight === 'steps' ? '[aria-label="Step forward"]' : null;
  if (control) frame.querySelector<HTMLElement>(control)?.focus({ preventScroll: true });
}

export function turnTo(sight: Sight): void {
  const { pane, tab } = SIGHTS[sight];
  if (tab) useView.setState({ resultTab: tab });
  if (sight === 'steps') lookAt({ step: FIRST_STEP });
  uncover(pane);
  // The lesson above may change its height first.
  requestAnimationFrame(() => scrollToSight(sight));
}
