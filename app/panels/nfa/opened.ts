/** The bounds that the user has opened in the graph. They belong to one pattern, as node ids do. */
import { create } from 'zustand';

const NONE: ReadonlySet<number> = new Set();
const useOpened = create(() => ({ pattern: '', nodes: NONE }));

export function useOpenedBounds(pattern: string): ReadonlySet<number> {
  return useOpened((state) => (state.pattern === pattern ? state.nodes : NONE));
}

export function setOpenedBounds(pattern: string, nodes: ReadonlySet<number>): void {
  useOpened.setState({ pattern, nodes });
}
