import type { Point } from '../../stepping/point.ts';

/** The polynomial with the values and slopes of all the nodes, in Newton's form: monomials are ill-conditioned. */
export function hermiteThrough(nodes: Point[]): (t: number) => Float64Array {
  const twice = nodes.flatMap((node) => [node, node]);
  const differences = Array.from(nodes[0].y, (_, i) => {
    const d = twice.map(({ y }) => y[i]);
    for (let level = 1; level < d.length; level++)
      for (let j = d.length - 1; j >= level; j--) {
        const [first, last] = [twice[j - level], twice[j]];
        d[j] = first === last ? last.slope()[i] : (d[j] - d[j - 1]) / (last.t - first.t);
      }
    return d;
  });
  return (t) =>
    Float64Array.from(differences, (d) => d.reduceRight((sum, term, j) => sum * (t - twice[j].t) + term, 0));
}
