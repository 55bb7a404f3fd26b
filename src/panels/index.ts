import { errorRatioPanel } from './error-ratio/error-ratio-panel.tsx';
import type { PanelEntry } from '../panel-kit/panel.tsx';
import { solutionPanel } from './solution/solution-panel.tsx';
import { stabilityPanel } from './stability/stability-panel.tsx';
import { stagesPanel } from './stages/stages-panel.tsx';
import { stepSizePanel } from './step-size/step-size-panel.tsx';
import { stepsPanel } from './steps/steps-panel.tsx';
import { testEquationPanel } from './test-equation/test-equation-panel.tsx';
import { stepControlPanel } from './step-control/step-control-panel.tsx';
import { tableauPanel } from './tableau/tableau-panel.tsx';
import { orderConditionsPanel } from './order-conditions/order-conditions-panel.tsx';
import { propertiesPanel } from './properties/properties-panel.tsx';
import { errorEstimatePanel } from './error-estimate/error-estimate-panel.tsx';
import { trustPanel } from './trust/trust-panel.tsx';
import { errorFanPanel } from './error-fan/error-fan-panel.tsx';
import { meanValuePanel } from './mean-value/mean-value-panel.tsx';
import { proportionalityPanel } from './proportionality/proportionality-panel.tsx';
import { blockPanel } from './block/block-panel.tsx';
import { sigmaPanel } from './sigma/sigma-panel.tsx';
import { interpolantsPanel } from './interpolants/interpolants-panel.tsx';
import { convergencePanel } from './convergence/convergence-panel.tsx';
import { workPrecisionPanel } from './work-precision/work-precision-panel.tsx';
import { driftPanel } from './drift/drift-panel.tsx';
import { detestPanel } from './detest/detest-panel.tsx';

export const PANEL_GROUPS: Record<string, PanelEntry[]> = {
  Steps: [stagesPanel, solutionPanel, stepSizePanel, stepsPanel, interpolantsPanel],
  Stability: [stabilityPanel, testEquationPanel, stepControlPanel],
  Error: [errorRatioPanel, errorEstimatePanel, errorFanPanel, proportionalityPanel],
  Compare: [convergencePanel, workPrecisionPanel, driftPanel, detestPanel],
  Tableau: [tableauPanel, orderConditionsPanel, propertiesPanel],
  'For one scheme': [trustPanel, meanValuePanel, blockPanel, sigmaPanel],
};

export const PANELS: readonly PanelEntry[] = Object.values(PANEL_GROUPS).flat();

export const findPanel = (id: string): PanelEntry | undefined => PANELS.find((panel) => panel.id === id);
