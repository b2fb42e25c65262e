import { Component, type ReactNode, Suspense } from 'react';
import { msg } from '../../engine/message.ts';
import { inWords, t } from '../locales/words.ts';
import { isMissingCode, MISSING_CODE, RELOAD, withdrawReport } from './missingCode.ts';

interface GuardProps {
  children: ReactNode;
  /** A dialog has no place in the page to say that its code is missing, so that is left to the notice. */
  isFloating?: boolean;
}

interface GuardState {
  error: Error | null;
}

/** Keeps a failure, or a wait for code, inside one part of the page. The work lives in the stores, outside it. */
export class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = { error: null };

  static getDerivedStateFromError(error: Error): GuardState {
    return { error };
  }

  override componentDidCatch(error: Error): void {
    if (isMissingCode(error) && !this.props.isFloating) withdrawReport();
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return <Suspense>{this.props.children}</Suspense>;
    const isMissing = isMissingCode(error);
    if (isMissing && this.props.isFloating) return null;
    const { label, run } = isMissing
      ? RELOAD
      : { label: msg`Try again`, run: () => this.setState({ error: null }) };
    return (
      <div className="empty" role="alert">
        <p>{isMissing ? inWords(MISSING_CODE) : t`This part of the page failed: ${error.message}`}</p>
        <p>{t`Your pattern and text are not affected.`}</p>
        <button type="button" onClick={run}>
          {inWords(label)}
        </button>
      </div>
    );
  }
}
