/** The rows of weights, in the order in which a tableau holds them. */
export const WEIGHT_ROLES = ['b', 'bHat', 'error', 'bHat3'] as const;

export type WeightRole = (typeof WEIGHT_ROLES)[number];

const NAMES: Record<WeightRole, RegExp> = {
  b: /^(b1?|weights?)$/,
  bHat: /^(b(hat|star|bar|tilde|2|h|s|e|emb|embed|embedded|[*∗'′]|[\u0302-\u0304])|(wide)?(hat|bar|tilde)b|embedded)$/,
  error: /^(e|err|error|berr|berror|errorweights)$/,
  bHat3: /^bhat3$/,
};

/** A label without its markup and index: `\hat{b}_i^T` is `hatb`. */
export const bareLabel = (label: string): string =>
  label
    .toLowerCase()
    .replace(/\\(mathbf|boldsymbol|bm|mathrm|text|vec)|\^\{?(t|\\top)\}?|_\{?[ij]\}?$|[ᵀᵢⱼ]/g, '')
    .replace('\\ast', '*')
    .replace(/[\s\\{}_^$:=]/g, '');

/** The row of weights that a label such as `b`, `b_hat` or `e` stands for. */
export const roleOf = (label: string): WeightRole | undefined =>
  WEIGHT_ROLES.find((role) => NAMES[role].test(bareLabel(label)));
