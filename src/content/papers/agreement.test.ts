import { expect, test } from 'vitest';
import { agreementOf, writeOurs, writePrinted } from './agreement.ts';

test.each([
  ['13', 12.51, 'digits', '13', '12.51'],
  ['13', 12.48, 'size', '13', '12.48'],
  ['1.00', 0.998, 'digits', '1.00', '0.998'],
  ['1.00', 1.01, 'size', '1.00', '1.010'],
  ['1.0', 1, 'digits', '1.0', '1.00'],
  ['2.8e2', 283.2, 'digits', '280', '283'],
  ['280', 283, 'size', '280', '283'],
  ['-4.1e-4', -4.088e-4, 'digits', '−4.1×10⁻⁴', '−4.09×10⁻⁴'],
  ['-4.1e-4', 4.088e-4, 'differs', '−4.1×10⁻⁴', '4.09×10⁻⁴'],
  ['3.9e-13', 1.642e-12, 'differs', '3.9×10⁻¹³', '1.64×10⁻¹²'],
  ['0.009', 0.0084, 'size', '0.009', '0.0084'],
  ['1442', 1442, 'digits', '1,442', '1,442'],
  ['0', 0, 'digits', '0', '0'],
  ['0', 1, 'differs', '0', '1'],
  ['63', 0, 'differs', '63', '0'],
  ['1.5', NaN, 'differs', '1.5', 'none'],
  ['settles', 'settles', 'digits', 'settles', 'settles'],
  ['settles', 'unclear', 'differs', 'settles', 'unclear'],
])('%s against %s', (printed, ours, ...expected) => {
  expect([agreementOf(printed, ours), writePrinted(printed), writeOurs(ours, printed)]).toEqual(expected);
});
