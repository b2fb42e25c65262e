import { Component, type ReactNode, Suspense } from 'react';

interface GuardState {
  error: Error | null;
}

/** Keeps a failure, or a wait for code, inside one part of the page. The work lives in the stores, outside it. */
export class Guard extends Component<{ children: ReactNode }, GuardState> {
  override state: GuardState = { error: null };

  static getDerivedStateFromError(error: Error): GuardState {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return <Suspense>{this.props.children}</Suspense>;
    // The browser remembers a module that failed to load until the page is loaded again.
    const isMissingCode = /import|module|preload/i.test(error.message);
    return (
      <div className="empty" role="alert">
        <p>This part of the page failed: {error.message}</p>
        <p>Your pattern and text are not affected.</p>
        <button
          type="button"
          onClick={() => (isMissingCode ? location.reload() : this.setState({ error: null }))}
        >
          {isMissingCode ? 'Reload' : 'Try again'}
        </button>
      </div>
    );
  }
}
