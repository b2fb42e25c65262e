import { lazy, type ReactNode } from 'react';
import { useWork } from '../../work/store.ts';
import { Substitution } from './Substitution.tsx';
import './output.css';

const CommandOutput = lazy(() => import('./CommandOutput.tsx'));

export default function Output(): ReactNode {
  const isCommand = useWork(({ command }) => command !== null);
  return isCommand ? <CommandOutput /> : <Substitution />;
}
