export const decay = (end: number) => ({
  equations: `y' = -y\ny(0) = 1\nt = 0..${end}\nexact y = y(0) exp(-t)`,
});

export const cosineGrowth = (end: number) => ({
  equations: `y' = y cos(t)\ny(0) = 1\nt = 0..${end}\nexact y = y(0) exp(sin t)`,
});
