import type { Trace } from '../../stepping/trace/trace.ts';
import { readNumber } from '../extra-columns.ts';
import type { Counts } from './columns.ts';

/** The entries of Table 1 of Prentice 2008 for a run under error control, and its largest accepted ratio. */
export function gaussLegendreFigures(trace: Trace): Counts & { nodes: number; maxRatio: number } {
  const total = (name: keyof Counts) => readNumber(trace, name, trace.rows - 1);
  let maxRatio = 0;
  for (let node = 1; node < trace.nodes; node++)
    maxRatio = Math.max(maxRatio, trace.err(trace.rowOfNode(node)));
  return {
    rkRejections: total('rkRejections'),
    glRejections: total('glRejections'),
    glMoved: total('glMoved'),
    subintervals: total('subintervals'),
    nodes: trace.nodes,
    maxRatio,
  };
}
