import { spectrumIn } from '../../core/studies/spectrum.ts';
import { perRow } from '../../state/per-row.ts';

export const spectrumAt = perRow(spectrumIn);
