/**
 * The baseline: Dormand–Prince 5(4) with its stages unrolled by hand over Float64Arrays, and the step control of
 * DOPRI5. It records nothing, watches for nothing, and is handed its first step `h`.
 */
export function dormandPrinceByHand({ f, t0, tEnd, y0 }, tolerance, h) {
  const n = y0.length;
  const vector = () => new Float64Array(n);
  const k2 = vector(),
    k3 = vector(),
    k4 = vector(),
    k5 = vector(),
    k6 = vector(),
    Y = vector();
  let y = y0.slice(),
    next = vector(),
    k1 = vector(),
    k7 = vector();
  let t = t0,
    errPrevious = 1e-4,
    rejected = false,
    evaluations = 1;
  f(t, y, k1);
  while (t < tEnd) {
    const lands = h * (rejected ? 1 : 1.01) >= tEnd - t;
    if (lands) h = tEnd - t;
    for (let i = 0; i < n; i++) Y[i] = y[i] + h * ((1 / 5) * k1[i]);
    f(t + h * (1 / 5), Y, k2);
    for (let i = 0; i < n; i++) Y[i] = y[i] + h * ((3 / 40) * k1[i] + (9 / 40) * k2[i]);
    f(t + h * (3 / 10), Y, k3);
    for (let i = 0; i < n; i++) Y[i] = y[i] + h * ((44 / 45) * k1[i] - (56 / 15) * k2[i] + (32 / 9) * k3[i]);
    f(t + h * (4 / 5), Y, k4);
    for (let i = 0; i < n; i++)
      Y[i] =
        y[i] +
        h * ((19372 / 6561) * k1[i] - (25360 / 2187) * k2[i] + (64448 / 6561) * k3[i] - (212 / 729) * k4[i]);
    f(t + h * (8 / 9), Y, k5);
    for (let i = 0; i < n; i++)
      Y[i] =
        y[i] +
        h *
          ((9017 / 3168) * k1[i] -
            (355 / 33) * k2[i] +
            (46732 / 5247) * k3[i] +
            (49 / 176) * k4[i] -
            (5103 / 18656) * k5[i]);
    f(t + h, Y, k6);
    for (let i = 0; i < n; i++)
      next[i] =
        y[i] +
        h *
          ((35 / 384) * k1[i] +
            (500 / 1113) * k3[i] +
            (125 / 192) * k4[i] -
            (2187 / 6784) * k5[i] +
            (11 / 84) * k6[i]);
    f(t + h, next, k7);
    evaluations += 6;

    let sum = 0;
    for (let i = 0; i < n; i++) {
      const delta =
        h *
        ((71 / 57600) * k1[i] -
          (71 / 16695) * k3[i] +
          (71 / 1920) * k4[i] -
          (17253 / 339200) * k5[i] +
          (22 / 525) * k6[i] -
          (1 / 40) * k7[i]);
      const ratio = delta / (tolerance + tolerance * Math.max(Math.abs(y[i]), Math.abs(next[i])));
      sum += ratio * ratio;
    }
    const err = Math.sqrt(sum / n);
    const factor = 0.9 * err ** -0.17;
    if (err <= 1) {
      t = lands ? tEnd : t + h;
      h *= Math.min(Math.max(factor * errPrevious ** 0.04, 0.2), rejected ? 1 : 10);
      errPrevious = Math.max(err, 1e-4);
      const spare = y,
        spareSlope = k1;
      y = next;
      next = spare;
      k1 = k7;
      k7 = spareSlope;
    } else h *= Math.max(factor, 0.2);
    rejected = err > 1;
  }
  return { y, evaluations };
}
