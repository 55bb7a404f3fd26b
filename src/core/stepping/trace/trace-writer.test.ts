import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TraceWriter } from './trace-writer.ts';
import { Trace } from './trace.ts';

test('every row arrives, wherever the flushes fall as the chunks grow and fill', () => {
  const layout = { dimension: 2, extras: [] };
  const stretch = fc.oneof(fc.constantFrom(1, 255, 256, 768, 1024), fc.integer({ min: 1, max: 700 }));
  fc.assert(
    fc.property(fc.array(stretch, { minLength: 1, maxLength: 5 }), (stretches) => {
      const writer = new TraceWriter(layout, { attempts: Infinity, bytes: Infinity });
      const trace = new Trace(layout);
      stretches.forEach((count, k) => {
        for (let i = 0; i < count; i++) {
          const row = writer.rows;
          writer.write(row, 1, 0, row % 5 !== 2, Float64Array.of(2 * row, -row));
        }
        const update = writer.flush(k === stretches.length - 1);
        trace.append(structuredClone(update, { transfer: update.chunks.map(({ buffer }) => buffer) }));
      });
      const rows = Array.from({ length: writer.rows }, (_, row) => row);
      expect(rows.every((row) => trace.t(row) === row && trace.y(row, 1) === -row)).toBe(true);
      expect(trace.nodes).toBe(rows.filter((row) => row % 5 !== 2).length);
      expect(writer.lastNode(0)).toEqual([trace.rowOfNode(trace.nodes - 1)]);
    }),
    { seed: 3 },
  );
});
