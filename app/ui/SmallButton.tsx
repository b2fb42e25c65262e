import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';

/** A button that fits in a line of text. */
export function SmallButton({ className, ...props }: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={classes('small', className)} {...props} />;
}
