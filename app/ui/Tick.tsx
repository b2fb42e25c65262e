import { Check, type LucideProps, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../locales/words.ts';

/** A tick for what passes, and a cross for what fails. */
export function Tick({ passes, ...props }: LucideProps & { passes: boolean }): ReactNode {
  const Icon = passes ? Check : X;
  return <Icon role="img" aria-hidden={false} aria-label={passes ? t`Passes` : t`Fails`} {...props} />;
}
