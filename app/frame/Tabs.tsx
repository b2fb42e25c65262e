/** A pane with tabs. Only the two that a pattern shows at once are part of the first load. */
import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import { type ComponentType, lazy, type ReactNode } from 'react';
import { type Message, msg } from '../../engine/message.ts';
import { useVerdicts } from '../connection/testVerdicts.ts';
import { inWords, t } from '../locales/words.ts';
import { Ast } from '../panels/ast/Ast.tsx';
import { Submatches } from '../panels/submatches/Submatches.tsx';
import { Guard } from '../ui/Guard.tsx';
import { StaleTag } from '../ui/WithPicture.tsx';
import { type TabName, useLayout } from '../view/layout.ts';
import { openTabOf, showTab, type TabbedPane, tabsOf, useChosenTabs } from '../view/tabs.ts';

interface Tab {
  title: Message;
  /** The name of its region, if that is not its title. */
  region?: Message;
  Panel: ComponentType;
  Badge?: ComponentType;
  /** It is about the whole command, and so is not stale when the regex at the cursor is. */
  isOfCommand?: boolean;
}

function FailingTests(): ReactNode {
  const failing = useVerdicts().filter((verdict) => verdict?.passes === false).length;
  return failing > 0 && <span className="fails"> {t`${failing} failing`}</span>;
}

const TABS: Record<TabName, Tab> = {
  submatches: { title: msg`Submatches`, Panel: Submatches },
  why: { title: msg`Why`, Panel: lazy(() => import('../panels/why/Why.tsx')) },
  replace: {
    title: msg`Replace`,
    region: msg`Output`,
    Panel: lazy(() => import('../panels/output/Substitution.tsx')),
  },
  output: {
    title: msg`Output`,
    Panel: lazy(() => import('../panels/output/CommandOutput.tsx')),
    isOfCommand: true,
  },
  problems: {
    title: msg`Problems`,
    Panel: lazy(() => import('../panels/pattern/problems/CommandProblemsTab.tsx')),
    isOfCommand: true,
  },
  tests: { title: msg`Tests`, Panel: lazy(() => import('../panels/tests/Tests.tsx')), Badge: FailingTests },
  ast: { title: msg`AST`, Panel: Ast },
  reference: { title: msg`Reference`, Panel: lazy(() => import('../panels/reference/Reference.tsx')) },
};

const LISTS: Record<TabbedPane, Message> = { results: msg`Results`, tree: msg`About the pattern` };

function useTabs(pane: TabbedPane): [all: TabName[], open: TabName | undefined] {
  const job = useLayout((layout) => layout.job);
  const taught = useLayout((layout) => layout.taught);
  const tabs = tabsOf({ job, taught }, pane);
  return [tabs, useChosenTabs((chosen) => openTabOf({ job, taught }, pane, chosen))];
}

export function OpenTabTitle({ pane }: { pane: TabbedPane }): ReactNode {
  const [, open] = useTabs(pane);
  return open && inWords(TABS[open].title);
}

export function Tabs({ pane }: { pane: TabbedPane }): ReactNode {
  const [tabs, open] = useTabs(pane);
  if (!open) return null;
  return (
    <Root className="pane" value={open} onValueChange={(name) => showTab(name as TabName)}>
      <header>
        <List className="tabs" aria-label={inWords(LISTS[pane])}>
          {tabs.map((name) => {
            const { title, Badge } = TABS[name];
            return (
              <Trigger key={name} value={name} data-tab={name}>
                {inWords(title)}
                {Badge && <Badge />}
              </Trigger>
            );
          })}
        </List>
        {!TABS[open].isOfCommand && <StaleTag />}
      </header>
      {tabs.map((name) => {
        const { title, region = title, Panel } = TABS[name];
        return (
          <Content key={name} value={name} className="pane-body" tabIndex={-1}>
            <section className="pane-body" aria-label={inWords(region)}>
              <Guard>
                <Panel />
              </Guard>
            </section>
          </Content>
        );
      })}
    </Root>
  );
}
