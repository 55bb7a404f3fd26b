import { memo } from 'react';
import type { ShownCondition } from '../../core/studies/analysis/analysis-conditions.ts';
import type { WeightRow } from '../../core/methods/runge-kutta/tableau.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { conditionTex, figureTex, layOut, type Vertex } from './notation.ts';

/** In the units of the picture, ten to an em. */
const SPACING = { across: 12, up: 14 };
const MARGIN = 7;
const RADIUS = { lettered: 5.2, leaf: 2.9 };
const UNITS_PER_EM = 10;

const flatten = (vertex: Vertex): Vertex[] => [vertex, ...vertex.children.flatMap(flatten)];

const pointOf = ({ x, depth }: Vertex) => [x * SPACING.across, -depth * SPACING.up];

/** A rooted tree, growing upwards. Each vertex bears the letter that it has in the formula. */
function TreeDrawing({ root }: { root: Vertex }) {
  const vertices = flatten(root);
  const width = Math.max(...vertices.map(({ x }) => x)) * SPACING.across + 2 * MARGIN;
  const height = Math.max(...vertices.map(({ depth }) => depth)) * SPACING.up + 2 * MARGIN;
  const branches = vertices.flatMap((vertex) =>
    vertex.children.map((child) => `M${pointOf(vertex).join()}L${pointOf(child).join()}`),
  );
  return (
    <svg
      className="tree"
      viewBox={`${-MARGIN} ${MARGIN - height} ${width} ${height}`}
      style={{ width: `${width / UNITS_PER_EM}em`, height: `${height / UNITS_PER_EM}em` }}
      aria-hidden
    >
      <path d={branches.join('')} />
      {vertices.map((vertex, k) => (
        <g
          key={k}
          className={vertex === root ? 'tree-root' : vertex.index ? 'tree-fork' : 'tree-leaf'}
          transform={`translate(${pointOf(vertex).join()})`}
        >
          <circle r={vertex.index ? RADIUS.lettered : RADIUS.leaf} />
          {vertex.index && <text dy="0.27em">{vertex.index}</text>}
        </g>
      ))}
    </svg>
  );
}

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
