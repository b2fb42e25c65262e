/**
 * What an embedded view shows. It leaves parts of the screen out in the way that a lesson does, so a button that
 * leads to another panel brings that panel in.
 */
import { create } from 'zustand';
import type { EmbedPanel } from '../links/embedLink.ts';
import { teach, useLayout } from '../view/layout.ts';
import { optionsInForce } from '../view/optionsInForce.ts';
import { tabsOf } from '../view/tabs.ts';
import { useView } from '../view/view.ts';
import { useWork } from '../work/store.ts';

export const useShowsSubject = create(() => false);

/** An option that has been in force stays on screen, so that the reader can set it again. */
const keepOptions = (): void => optionsInForce(useWork.getState()).forEach(teach);

const hasTabs = (): boolean =>
  (['results', 'tree'] as const).some((pane) => tabsOf(useLayout.getState(), pane).length > 0);

export function showOnly(panels: EmbedPanel[]): void {
  useLayout.setState({ taught: [...panels.filter((panel) => panel !== 'subject'), 'stepper'] });
  const isBare = !hasTabs() && !panels.includes('subject') && !panels.includes('nfa');
  if (isBare) teach(useLayout.getState().job === 'pattern' ? 'submatches' : 'output');
  useShowsSubject.setState(isBare || panels.includes('subject'));

  // Many problems are about another system.
  const keepSystems = (): void =>
    void (useLayout.getState().taught!.includes('problems') && teach('systems'));
  keepSystems();
  useLayout.subscribe(keepSystems);
  keepOptions();
  useWork.subscribe(keepOptions);
  useView.subscribe(({ showings }) => showings > 0 && useShowsSubject.setState(true));
  useLayout.subscribe(({ job }, before) => {
    // The reader has pasted a command.
    if (job !== 'pattern' && before.job === 'pattern') teach('output');
  });
}
