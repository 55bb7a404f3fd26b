import { plural } from '../../core/base/format.ts';
import { LIMITS } from '../../core/base/limits.ts';
import type { Properties } from '../../core/studies/analysis/analysis.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { useWorkbench } from '../../state/scene/workbench.ts';
import { Prose, Tex } from '../../ui/maths/tex.tsx';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { useStarterNote } from '../../panel-kit/starter-note.ts';
import { factsOf, KIND_MEANINGS, type Fact } from './facts.ts';
import { Source, Warnings } from './notes.tsx';
import './properties.css';
import { stabilityTex } from './stability-tex.ts';

const precisionText = (precision: number) =>
  precision === 0 ? 'checked exactly' : `to about ${precision.toExponential()}`;

function Lead({ properties, isSwapped }: { properties: Properties; isSwapped: boolean }) {
  const { order, orderPrecision, embeddedOrderText, stages, kind, advances } = properties;
  return (
    <div className="properties-lead">
      <p>
        <strong>
          Order {order === LIMITS.order && 'at least '}
          {order}
        </strong>{' '}
        <small>{precisionText(orderPrecision)}</small>
      </p>
      <div>
        <p>
          <b>
            {plural(stages, 'stage')}, {kind}
          </b>
          : {KIND_MEANINGS[kind]}.
        </p>
        {advances === null ? (
          <p>
            {order > 0
              ? `Halving a small step divides the error by about ${2 ** order}${order === LIMITS.order ? ' or more' : ''}.`
              : 'It does not converge.'}
          </p>
        ) : (
          <p>
            {isSwapped
              ? `This run advances with the second row, of ${embeddedOrderText}. The figures here are those of the first.`
              : advances}
          </p>
        )}
      </div>
    </div>
  );
}

function FactRow({ name, value, meaning }: Fact) {
  return (
    <div>
      <dt>
        <Prose>{name}</Prose>
      </dt>
      <dd data-holds={typeof value === 'string' ? undefined : value}>
        {typeof value === 'string' ? value : value ? '✓ yes' : 'no'}
      </dd>
      <dd>
        <Prose>{meaning}</Prose>
      </dd>
    </div>
  );
}

function PropertiesPanel() {
  const { good, index, error: unreadable } = useWorkbench();
  const noted = useStarterNote();
  const isSwapped = useScene(({ runs }) => runs.at(index)?.advance === 'bHat');
  const inputs = good ? [{ method: good.ref }] : [];
  const { answers, busy, error } = useStudies('properties', inputs);
  const warnings = useStudies('methodWarnings', inputs);
  const answer = answers[0];
  if (!answer || !good) {
    return (
      <Panel title="Properties" busy={busy}>
        <Blank>{error ?? unreadable?.message ?? 'Computing…'}</Blank>
      </Panel>
    );
  }

  const { input, report: properties } = answer;
  const notes = <Warnings warnings={warnings.answers[0]?.report ?? []} method={good.method} />;
  return (
    <Panel
      title="Properties"
      tools={
        <span className="muted">{unreadable ? 'The last tableau that could be read' : properties.name}</span>
      }
      caption={noted(
        "All worked out from the coefficients. On $y' = \\lambda y$, a step multiplies $y$ by $R(h\\lambda)$.",
      )}
      busy={busy || warnings.busy}
    >
      <div
        className="properties"
        data-shrinks
        tabIndex={0}
        role="group"
        aria-label="Properties of the method"
      >
        <Lead properties={properties} isSwapped={isSwapped} />
        {typeof input.method !== 'string' && notes}
        <p className="properties-function">
          <Tex>{stabilityTex(properties.stabilityNumerator, properties.stabilityDenominator)}</Tex>
        </p>
        <dl>
          {factsOf(properties).map((fact) => (
            <FactRow key={fact.name} {...fact} />
          ))}
        </dl>
        {typeof input.method === 'string' && <Source id={input.method} />}
      </div>
    </Panel>
  );
}

export const propertiesPanel: PanelEntry = {
  id: 'properties',
  name: 'Properties',
  columns: 2,
  height: 24,
  followsCursor: false,
  Component: PropertiesPanel,
};
