import type { Vertex } from './notation.ts';

/** In the units of the picture, ten to an em. */
const SPACING = { across: 12, up: 14 };
const MARGIN = 7;
const RADIUS = { lettered: 5.2, leaf: 2.9 };
const UNITS_PER_EM = 10;

const flatten = (vertex: Vertex): Vertex[] => [vertex, ...vertex.children.flatMap(flatten)];

const pointOf = ({ x, depth }: Vertex) => [x * SPACING.across, -depth * SPACING.up];

/** A rooted tree, growing upwards. Each vertex bears the letter that it has in the formula. */
export function TreeDrawing({ root }: { root: Vertex }) {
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
