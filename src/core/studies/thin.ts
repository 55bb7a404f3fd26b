export interface Sample {
  t: number;
  value: number;
}

/**
 * Thins samples to about `count`, keeping the highest, the lowest and one NaN of each stretch.
 * Stretches are short both in time and in number, so neither crowded nor sparse parts lose their shape.
 */
export function thin(samples: Sample[], count: number): Sample[] {
  if (samples.length <= count) return samples;
  const last = samples.length - 1;
  const span = samples[last].t - samples[0].t;
  const stretchOf = (i: number) =>
    Math.floor((count / 4) * (i / last + (samples[i].t - samples[0].t) / span));
  const kept = new Set([0, last]);
  for (let i = 0; i <= last;) {
    const stretch = stretchOf(i);
    let [high, low, gap] = [-1, -1, -1];
    do {
      const { value } = samples[i];
      if (Number.isNaN(value)) gap = i;
      else {
        if (high < 0 || value > samples[high].value) high = i;
        if (low < 0 || value < samples[low].value) low = i;
      }
    } while (++i <= last && stretchOf(i) === stretch);
    kept.add(high).add(low).add(gap);
  }
  return samples.filter((_, i) => kept.has(i));
}
