import type { ComponentProps } from 'react';
import { Icon, type IconName } from './icon.tsx';

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

export interface ButtonProps extends ComponentProps<'button'> {
  icon?: IconName;
  /** Its name for screen readers and as a tooltip. A button without text needs one. */
  label?: string;
  look?: 'primary' | 'quiet';
  small?: boolean;
}

export function Button({ icon, label, look, small, className, children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      className={classes('button', look, small && 'small', !children && 'icon-only', className)}
      aria-label={label}
      title={label}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
