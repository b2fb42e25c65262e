import { memo, type ReactNode, useId } from 'react';

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  choices: Record<T, ReactNode>;
  disabled?: boolean;
  onChange(value: T): void;
}

function Radios<T extends string>({ label, value, choices, disabled, onChange }: ChoiceProps<T>): ReactNode {
  const name = useId();
  return (
    <div className="choice" role="radiogroup" aria-label={label}>
      {(Object.entries(choices) as [T, ReactNode][]).map(([key, text]) => (
        <label key={key}>
          <input
            type="radio"
            name={name}
            checked={key === value}
            disabled={disabled && key !== value}
            onChange={() => onChange(key)}
          />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

/** Native radio buttons, drawn as one segmented control. At each render React sets their names anew, which restyles them. */
export const Choice = memo(Radios) as typeof Radios;
