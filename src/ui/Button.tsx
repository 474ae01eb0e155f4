import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

const VARIANTS = {
  primary: 'bg-accent text-on-accent enabled:hover:opacity-90',
  plain: 'border bg-surface enabled:hover:bg-sunken',
  quiet: 'enabled:hover:bg-sunken',
  danger: 'border bg-surface text-bad enabled:hover:bg-sunken',
};

const SHARED =
  'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap ' +
  'disabled:opacity-45 aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent';

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: keyof typeof VARIANTS;
  readonly small?: boolean;
  readonly icon?: LucideIcon;
}

export function Button({
  variant = 'plain',
  small,
  icon: Icon,
  className = '',
  children,
  ...rest
}: ButtonProps): ReactElement {
  const size = small ? 'h-7 px-2 text-xs' : 'h-8 px-3';
  return (
    <button type="button" className={`${SHARED} ${VARIANTS[variant]} ${size} ${className}`} {...rest}>
      {Icon && <Icon aria-hidden size={small ? 14 : 15} className="shrink-0" />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({
  variant = 'quiet',
  small,
  icon: Icon,
  label,
  className = '',
  ...rest
}: IconButtonProps): ReactElement {
  const classes = `${SHARED} ${VARIANTS[variant]} ${small ? 'size-6' : 'size-8'} ${className}`;
  return (
    <button type="button" aria-label={label} title={label} className={classes} {...rest}>
      <Icon aria-hidden size={small ? 14 : 16} />
    </button>
  );
}
