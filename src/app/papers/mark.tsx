import { SIZE_FACTOR, type Agreement } from '../../content/papers/agreement.ts';

const MARKS: Record<Agreement, { sign: string; meaning: string }> = {
  digits: { sign: '=', meaning: 'agrees to the printed digits' },
  size: { sign: '≈', meaning: `of the same size, within a factor of ${SIZE_FACTOR}` },
  differs: { sign: '≠', meaning: 'differs' },
};

export function Mark({ agreement }: { agreement: Agreement }) {
  const { sign, meaning } = MARKS[agreement];
  return (
    <span className="paper-mark" data-agreement={agreement} role="img" aria-label={meaning} title={meaning}>
      {sign}
    </span>
  );
}

export function MarkKey() {
  return (
    <ul className="paper-key">
      {Object.entries(MARKS).map(([agreement, { sign, meaning }]) => (
        <li key={agreement}>
          <span className="paper-mark" data-agreement={agreement}>
            {sign}
          </span>
          {meaning}
        </li>
      ))}
    </ul>
  );
}
