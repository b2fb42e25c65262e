import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';

interface IconButtonProps extends ComponentProps<'button'> {
  label: string;
  icon: LucideIcon;
  /** Also write the label out, where there is room. */
  withText?: boolean;
}

export function IconButton({ label, icon: Icon, withText, className, ...props }: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={classes('quiet', withText ? 'with-text' : 'icon', className)}
      aria-label={label}
      title={withText ? undefined : label}
      {...props}
    >
      <Icon size={16} aria-hidden />
      {withText && <span>{label}</span>}
    </button>
  );
}
