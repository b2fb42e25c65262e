import { type ReactNode, useLayoutEffect, useRef } from 'react';

/** The element that CodeMirror lives in. React never looks inside it. */
export function Editor({
  className,
  mount,
}: {
  className: string;
  mount(parent: HTMLElement): () => void;
}): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => mount(parent.current!), [mount]);
  return <div ref={parent} className={className} />;
}
