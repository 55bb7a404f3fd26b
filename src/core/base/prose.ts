/** Splits a text at its dollar signs into words and mathematics by turns, words first. A dollar after a backslash is money. */
export const splitAtDollars = (prose: string): string[] => prose.split(/\$(?<=(?<!\\)(?:\\\\)*\$)/);

/** Words from between formulae, as they are printed. TeX reads the same escape by itself. */
export const withDollars = (words: string): string => words.replaceAll('\\$', '$');
