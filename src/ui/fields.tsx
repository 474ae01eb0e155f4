import { useId, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../wording/text';

const CONTROL = 'h-8 min-w-0 rounded-md border bg-surface px-2 text-ink disabled:opacity-45 aria-invalid:border-bad';

interface FieldProps {
  readonly label: ReactNode;
  readonly hint?: ReactNode;
  /** Puts the label beside the control instead of above it. */
  readonly inline?: boolean;
  readonly children: ReactNode;
}

/** Labels the one control inside it. */
export function Field({ label, hint, inline, children }: FieldProps): ReactElement {
  return (
    <div className="min-w-0">
      <label className={inline ? 'flex items-center justify-between gap-3' : 'flex flex-col gap-1'}>
        <span className={inline ? '' : 'text-xs font-medium text-muted'}>{label}</span>
        {children}
      </label>
      {hint && <p className="mt-1 text-xs text-muted">{hint}</p>}
    </div>
  );
}

export function Input({ className = '', ...rest }: ComponentProps<'input'>): ReactElement {
  return <input className={`${CONTROL} placeholder:text-muted ${className}`} {...rest} />;
}

interface CommitInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: string | number;
  /** Called on Enter or on leaving the field. What it throws is shown under the field, and the text stays. */
  readonly onCommit: (text: string) => void;
}

/** A field whose text takes effect once it is finished. Escape puts the value back. */
export function CommitInput({ value, onCommit, className = '', ...rest }: CommitInputProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; fault?: string }>();
  const faultId = useId();
  const commit = (): void => {
    if (!draft) return;
    try {
      if (draft.text !== String(value)) onCommit(draft.text);
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...draft, fault: messageOf(error) });
    }
  };
  return (
    <span className={`inline-flex min-w-0 flex-col ${className}`}>
      <Input
        className="w-full [text-align:inherit]"
        value={draft?.text ?? value}
        aria-invalid={draft?.fault !== undefined}
        data-draft={draft && ''}
        aria-describedby={draft?.fault && faultId}
        onChange={(event) => setDraft({ text: event.target.value })}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === 'Enter') commit();
          if (event.key === 'Escape') setDraft(undefined);
        }}
        {...rest}
      />
      {draft?.fault && (
        <span id={faultId} role="alert" className="mt-1 text-left text-xs whitespace-normal text-bad">
          {draft.fault}
        </span>
      )}
    </span>
  );
}

export interface Choice<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}

interface SelectProps<Value extends string> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  readonly value: Value;
  readonly choices: readonly Choice<Value>[];
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>({
  choices,
  onChange,
  className = '',
  ...rest
}: SelectProps<Value>): ReactElement {
  return (
    <select
      className={`${CONTROL} text-ellipsis ${className}`}
      onChange={(event) => onChange(event.target.value as Value)}
      {...rest}
    >
      {choices.map(({ value, label, disabled }) => (
        <option key={value} value={value} disabled={disabled}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly onChange: (checked: boolean) => void;
}

/** Its children are its label. */
export function Checkbox({ onChange, children, className = '', ...rest }: CheckboxProps): ReactElement {
  return (
    <label className={`flex items-center gap-2 ${className}`}>
      <input
        type="checkbox"
        className="size-3.5 shrink-0 accent-accent"
        onChange={(event) => onChange(event.target.checked)}
        {...rest}
      />
      {children}
    </label>
  );
}
