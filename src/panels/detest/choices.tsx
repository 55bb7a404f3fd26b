import * as v from 'valibot';
import { formatNumber } from '../../core/base/format.ts';
import { LEAST_FITTED } from '../../core/studies/detest/statistics.ts';
import { CLASSES, problemsOf, TOLERANCES, type DetestClass } from '../../jobs/detest.ts';
import { useIndex, useSetting } from '../../state/scene/settings.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { useSelect } from '../../panel-kit/controls.tsx';

const VIEWS = [
  { value: 'accuracy-plot', label: 'Plot by accuracy' },
  { value: 'tolerance-plot', label: 'Plot by tolerance' },
  { value: 'tolerances', label: 'Table by tolerance' },
  { value: 'problems', label: 'Table by problem' },
  { value: 'accuracies', label: 'Table by accuracy' },
] as const;

export type View = (typeof VIEWS)[number]['value'];

const CLASS_NAMES: Record<DetestClass, string> = {
  A: 'single equations',
  B: 'small systems',
  C: 'moderate systems',
  D: 'orbits',
  E: 'second-order equations',
};

const TOLERANCE_CHOICES = TOLERANCES.map((tolerance, level) => ({ level, text: formatNumber(tolerance) }));
const DEPTHS = TOLERANCE_CHOICES.slice(LEAST_FITTED - 1).map(({ level, text }) => ({
  value: level + 1,
  label: `down to ${text}`,
}));
/** Enough for a fair fit, and done in about a second. */
const FIRST_DEPTH = 5;

const ClassesSchema = v.pipe(v.array(v.picklist(CLASSES)), v.minLength(1));

/** What the panel runs and shows, and the controls that choose it. */
export function useChoices() {
  const [view, viewControl] = useSelect('view', 'Figures to show', VIEWS);
  const [chosen, setClasses] = useSetting<DetestClass[]>('classes', ClassesSchema, [...CLASSES]);
  const [depth, setDepth] = useSetting('depth', v.picklist(DEPTHS.map(({ value }) => value)), FIRST_DEPTH);
  const classes = CLASSES.filter((letter) => chosen.includes(letter));
  const problems = classes.flatMap(problemsOf);
  const [level, setLevel] = useIndex('level', depth, 1);
  const problemChoices = problems.map((value) => ({ value, label: `on ${value}` }));
  const [problem, problemControl] = useSelect('problem', 'Problem of the table', problemChoices);

  function toggle(letter: DetestClass): void {
    const next = CLASSES.filter((other) => classes.includes(other) !== (other === letter));
    if (next.length > 0) setClasses(next);
  }

  const tools = (
    <>
      {viewControl}
      {view === 'problems' && (
        <Select
          small
          label="Tolerance of the table"
          choices={TOLERANCE_CHOICES.slice(0, depth).map(({ text }, value) => ({
            value,
            label: `at ${text}`,
          }))}
          value={level}
          onChange={setLevel}
        />
      )}
      {view === 'accuracies' && problemControl}
      <div className="segments" role="group" aria-label="Classes of problems">
        {CLASSES.map((letter) => (
          <button
            key={letter}
            type="button"
            title={`Class ${letter}: ${CLASS_NAMES[letter]}`}
            aria-pressed={classes.includes(letter)}
            onClick={() => toggle(letter)}
          >
            {letter}
          </button>
        ))}
      </div>
      <Select small label="Tightest tolerance" choices={DEPTHS} value={depth} onChange={setDepth} />
    </>
  );
  return { view, classes, depth, level, place: problems.indexOf(problem), tools };
}
