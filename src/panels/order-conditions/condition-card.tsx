import { memo } from 'react';
import type { ShownCondition } from '../../core/studies/analysis/analysis-conditions.ts';
import type { WeightRow } from '../../core/methods/runge-kutta/tableau.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { conditionTex, figureTex, layOut } from './notation.ts';
import { TreeDrawing } from './tree-drawing.tsx';

const DIGITS = { weight: 7, residual: 2 };

interface ConditionCardProps {
  condition: ShownCondition;
  row: WeightRow;
  timed: boolean;
  /** Called with the tree's key when the pointer or the focus arrives, and with none when it leaves. */
  onPoint: (key: string | undefined) => void;
}

export const ConditionCard = memo(function ConditionCard({
  condition,
  row,
  timed,
  onPoint,
}: ConditionCardProps) {
  const { tree, holds, weight, residual } = condition;
  const root = layOut(tree, timed);
  return (
    <li
      className="condition"
      data-holds={holds}
      tabIndex={0}
      onPointerEnter={() => onPoint(tree.key)}
      onPointerLeave={() => onPoint(undefined)}
      onFocus={() => onPoint(tree.key)}
      onBlur={() => onPoint(undefined)}
    >
      <TreeDrawing root={root} />
      <div>
        <p>
          <Tex>{conditionTex(root, tree.gamma, row)}</Tex>
        </p>
        <p className="condition-figures">
          <span>
            <b>{holds ? '✓ met' : '✗ fails'}</b> with <Tex>{figureTex(weight, DIGITS.weight)}</Tex>
          </span>{' '}
          <span>
            residual <Tex>{figureTex(residual, DIGITS.residual)}</Tex>
          </span>
        </p>
      </div>
    </li>
  );
});
