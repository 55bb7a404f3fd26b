import { useRef, useState } from 'react';
import { WRITERS, type WrittenForm } from '../../core/methods/runge-kutta/formats/writers.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Segments } from '../../ui/controls/choices.tsx';
import { Dialog } from '../../ui/overlays/dialog.tsx';

const CHOICES = (Object.keys(WRITERS) as WrittenForm[]).map((form) => ({ value: form, label: form }));

export function CopyDialog({
  method: { tableau, name },
  onClose,
}: {
  method: RungeKutta;
  onClose: () => void;
}) {
  const [form, setForm] = useState<WrittenForm>('LaTeX');
  const [outcome, setOutcome] = useState<string>();
  const preview = useRef<HTMLTextAreaElement>(null);
  const text = WRITERS[form](tableau, name);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome(`Copied as ${form}.`);
    } catch {
      preview.current?.focus();
      preview.current?.select();
      setOutcome('The browser forbids copying from here. The text is selected for you to copy.');
    }
  }

  return (
    <Dialog title="Copy the tableau" onClose={onClose}>
      <div className="transfer-body">
        <Segments
          label="Form"
          choices={CHOICES}
          value={form}
          onChange={(chosen) => {
            setForm(chosen);
            setOutcome(undefined);
          }}
        />
        <textarea ref={preview} className="input" aria-label="Preview" readOnly wrap="off" value={text} />
        {(tableau.dense ?? tableau.block) && (
          <p className="muted">Its weights for points inside a step are left out.</p>
        )}
        <div className="transfer-row">
          <p role="status">{outcome ?? 'Each of these forms can be pasted back in.'}</p>
          <Button data-first look="primary" onClick={() => void copy()}>
            Copy
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
