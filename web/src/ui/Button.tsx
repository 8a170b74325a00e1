import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { classes } from '../lib/format';

interface Props extends ComponentProps<'button'> {
  icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  label?: string;
  look?: 'primary' | 'quiet' | 'danger';
}

export function Button({ icon: Icon, label, look, children, className, ...rest }: Props) {
  return (
    <button
      type="button"
      className={classes('button', look, label && 'quiet square', className)}
      aria-label={label}
      title={label}
      {...rest}
    >
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  );
}
