import { useId } from 'react';
import type { InputError } from '../../core/base/input-error.ts';
import { Button } from './button.tsx';
import './code-field.css';

interface CodeFieldProps {
  label: string;
  text: string;
  /** Why the text cannot be read. Its place is marked in the text, and its fixes are offered. */
  error?: InputError;
  onChange: (text: string) => void;
}

/** A text area that grows with its text. A copy behind it sets its height and carries the mark of an error. */
export function CodeField({ label, text, error, onChange }: CodeFieldProps) {
  const messageId = useId();
  const { from = 0, to = 0 } = error?.place ?? {};
  const marked = text.slice(from, to);
  return (
    <>
      <div className="code-field" data-invalid={error !== undefined}>
        <pre aria-hidden="true">
          {text.slice(0, from)}
          {error?.place && <mark data-empty={marked.trim() === ''}>{marked}</mark>}
          {`${text.slice(to)}\n`}
        </pre>
        <textarea
          data-scene
          aria-label={label}
          aria-invalid={error !== undefined}
          aria-describedby={error && messageId}
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          rows={1}
          value={text}
          onChange={(event) => onChange(event.target.value)}
        />
      </div>
      {error && (
        <div className="message error" role="alert">
          <p id={messageId}>{error.message}</p>
          {error.fixes.map((fix) => (
            <Button key={fix.label} small onClick={() => onChange(fix.text)}>
              {fix.label}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
