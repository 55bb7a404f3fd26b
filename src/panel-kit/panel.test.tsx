import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Labels } from '../plot/marks/labels.tsx';
import { Markers } from '../plot/marks/markers.tsx';
import { SizedPlot } from '../plot/plot.tsx';
import { PanelSizeContext, type PanelSize } from '../plot/viewport.ts';
import { Panel } from './panel.tsx';

const markupAt = (size: PanelSize) =>
  renderToStaticMarkup(
    <PanelSizeContext value={size}>
      <Panel title="The title" tools="The tools" caption="The caption">
        <SizedPlot
          size={{ width: 300, height: 200, em: 14 }}
          x={{ domain: [0, 1], label: 'X' }}
          y={{ domain: [0, 1], label: 'Y' }}
          summary="A point"
          legend="The legend"
        >
          <Markers points={[[0.5, 0.5]]} colour="red" />
          <Labels labels={[{ at: [0.5, 0.5], text: 'A label', colour: 'teal' }]} />
        </SizedPlot>
      </Panel>
    </PanelSizeContext>,
  );

const PICTURE = ['The title', 'class="axes"', 'class="markers"', 'Enlarge this panel'];
// Without a page, all that shows of a label is the line that leads to it.
const DETAILS = [
  'The tools',
  'Export',
  'The caption',
  'The legend',
  'plot-top',
  'plot-x-name',
  'stroke:teal',
];

test.each([
  ['large', [...PICTURE, ...DETAILS]],
  ['thumbnail', [...PICTURE, 'inert']],
] as const)('the parts of a panel whose size is %s', (size, parts) => {
  const markup = markupAt(size);
  expect(markup).toContain(`data-size="${size}"`);
  expect([...PICTURE, ...DETAILS, 'inert'].filter((part) => markup.includes(part))).toEqual(parts);
});
