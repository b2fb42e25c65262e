import type { ReactNode } from 'react';
import { Editor } from '../../editors/Editor.tsx';
import { mountPatternEditor } from '../../editors/pattern.ts';
import { Guard } from '../../ui/Guard.tsx';
import { Advice } from './Advice.tsx';
import { Options } from './Options.tsx';
import './pattern.css';

export function PatternBar(): ReactNode {
  return (
    <div className="pattern-bar">
      <Editor className="pattern-editor" mount={mountPatternEditor} />
      <Options />
      <Guard>
        <Advice />
      </Guard>
    </div>
  );
}
