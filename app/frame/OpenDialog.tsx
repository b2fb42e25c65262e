import { type ComponentType, lazy, type ReactNode } from 'react';
import { Guard } from '../ui/Guard.tsx';
import { type DialogName, useView } from '../view/view.ts';

const DIALOGS: Record<DialogName, ComponentType> = {
  examples: lazy(() => import('../dialogs/Examples.tsx')),
  drafts: lazy(() => import('../dialogs/Drafts.tsx')),
  share: lazy(() => import('../dialogs/Share.tsx')),
  column: lazy(() => import('../dialogs/Column.tsx')),
  samples: lazy(() => import('../dialogs/Samples.tsx')),
  shortcuts: lazy(() => import('../dialogs/Shortcuts.tsx')),
};

export function OpenDialog(): ReactNode {
  const name = useView(({ dialog }) => dialog);
  if (!name) return null;
  const Dialog = DIALOGS[name];
  return (
    <Guard key={name} isFloating>
      <Dialog />
    </Guard>
  );
}
