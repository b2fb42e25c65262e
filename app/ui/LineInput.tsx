import type { ComponentProps, ReactNode } from 'react';

interface LineInputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  value: string;
  onChange(value: string): void;
}

/** A text field silently drops CR and LF, so those stand in it as their Unicode pictures. */
const PICTURES = [
  ['\r', '␍'],
  ['\n', '␊'],
];

/** One line of code-like text. */
export function LineInput({ value, onChange, ...props }: LineInputProps): ReactNode {
  const used = PICTURES.filter(([control]) => value.includes(control));
  return (
    <input
      type="text"
      className="line-input"
      spellCheck={false}
      autoCapitalize="off"
      autoComplete="off"
      autoCorrect="off"
      value={used.reduce((text, [control, picture]) => text.replaceAll(control, picture), value)}
      onChange={({ target }) =>
        onChange(used.reduce((text, [control, picture]) => text.replaceAll(picture, control), target.value))
      }
      {...props}
    />
  );
}
