import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../../ui/controls/button.tsx';

interface CopyFieldProps {
  noun: string;
  text: string;
  look?: 'primary';
  /** Buttons that come before Copy. */
  children?: ReactNode;
}

/** The clipboard's own interface is refused in sandboxed frames and over plain http; copying a selection seldom is. */
async function copyFrom(field: HTMLTextAreaElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    field.focus();
    field.select();
    return document.execCommand('copy');
  }
}

export function CopyField({ noun, text, look, children }: CopyFieldProps) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [last, setLast] = useState<{ text: string; copied: boolean }>();
  async function copy(): Promise<void> {
    if (field.current) setLast({ text, copied: await copyFrom(field.current) });
  }
  return (
    <>
      <div className="share-row">
        {children}
        <Button look={look} onClick={() => void copy()}>
          Copy the {noun}
        </Button>
        <span role="status" className="muted">
          {last?.text === text &&
            (last.copied ? 'Copied.' : 'It is selected: press Ctrl+C or ⌘C to copy it.')}
        </span>
      </div>
      <textarea
        ref={field}
        className="input share-code"
        aria-label={`The ${noun}`}
        readOnly
        rows={3}
        value={text}
        onFocus={({ target }) => target.select()}
      />
    </>
  );
}
