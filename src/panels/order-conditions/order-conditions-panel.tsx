import { useEffect, useState, type CSSProperties } from 'react';
import * as v from 'valibot';
import { listOf } from '../../core/base/format.ts';
import type { ConditionsPage } from '../../core/studies/analysis/analysis-conditions.ts';
import { entriesUsed } from '../../core/methods/runge-kutta/entries/entries-used.ts';
import { useSetting } from '../../state/scene/settings.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { litEntriesOf, useWorkbench } from '../../state/scene/workbench.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { useStarterNote } from '../../panel-kit/starter-note.ts';
import { useSegments } from '../../panel-kit/controls.tsx';
import { ConditionCard } from './condition-card.tsx';
import './order-conditions.css';

const TITLE = 'Order conditions';

const ROWS = [
  { value: 'b', label: 'First row', help: 'The weights b' },
  { value: 'bHat', label: 'Second row', help: 'The embedded weights b̂' },
] as const;

const wholeFrom = (least: number) => v.pipe(v.number(), v.integer(), v.minValue(least));
const PlaceSchema = v.optional(v.object({ order: wholeFrom(1), page: wholeFrom(0) }));

function captionOf({ unevenRows, attained, order, tallies }: ConditionsPage): string {
  if (unevenRows.length > 0) {
    const rows = `row${unevenRows.length > 1 ? 's' : ''} ${listOf(unevenRows.map(String))}`;
    return `In ${rows}, $c$ is not the sum of the row, so $t$ and $y$ move apart and there are more trees: a dot stands for $c$, and a lettered leaf for a row sum.`;
  }
  const { met, count } = tallies[order - 1];
  return order === attained + 1 && met === count
    ? 'Each of these is within the rounding of the entries, but they cannot all hold at once. More digits would show which fail.'
    : 'Order $p$ needs one equation for each tree of up to $p$ vertices. Point at a tree to light the coefficients that it uses.';
}

function OrderStrip({ shown, onChoose }: { shown: ConditionsPage; onChoose: (order: number) => void }) {
  return (
    <div className="order-strip" role="group" aria-label="Order">
      {shown.tallies.map(({ order, met, count }) => (
        <button
          key={order}
          type="button"
          aria-label={`Order ${order}: ${met} of ${count} met`}
          aria-pressed={order === shown.order}
          data-holds={order <= shown.attained}
          onClick={() => onChoose(order)}
        >
          <b>
            {order} {order <= shown.attained ? '✓' : order === shown.attained + 1 && '✗'}
          </b>
          <small>
            {met}/{count}
          </small>
        </button>
      ))}
    </div>
  );
}

function Pager({
  shown: { page, pages },
  onTurn,
}: {
  shown: ConditionsPage;
  onTurn: (page: number) => void;
}) {
  if (pages === 1) return null;
  return (
    <>
      <Button
        small
        look="quiet"
        icon="back"
        label="Previous trees"
        onClick={() => onTurn((page + pages - 1) % pages)}
      />
      <small className="muted">
        page {page + 1} of {pages}
      </small>
      <Button
        small
        look="quiet"
        icon="forward"
        label="Next trees"
        onClick={() => onTurn((page + 1) % pages)}
      />
    </>
  );
}

function OrderConditionsPanel() {
  const lit = litEntriesOf(useLiveScene());
  const { good, error: unreadable } = useWorkbench();
  const noted = useStarterNote();
  const method = good?.method;
  const [chosenRow, rowControl] = useSegments('row', 'Row of weights', ROWS);
  const row = method?.bHat ? chosenRow : 'b';
  const [at, setAt] = useSetting('at', PlaceSchema, undefined);
  const { answers, busy, error } = useStudies('orderConditions', good ? [{ method: good.ref, row, at }] : []);
  const answer = answers.at(0);

  const [pointedKey, setPointedKey] = useState<string>();
  const pointed = answer?.report.conditions.find(({ tree }) => tree.key === pointedKey)?.tree;
  const timed = Boolean(answer?.report.unevenRows.length);
  useEffect(() => {
    if (!method || !pointed) return undefined;
    lit.setState({ entries: new Set(entriesUsed(method, row, pointed, timed)) });
    return () => lit.setState({ entries: new Set() });
  }, [lit, method, row, pointed, timed]);

  if (!answer) {
    return (
      <Panel title={TITLE} busy={busy}>
        <Blank>{error ?? unreadable?.message ?? 'Computing…'}</Blank>
      </Panel>
    );
  }
  const { input, report: shown } = answer;
  const tools = (
    <>
      <Pager shown={shown} onTurn={(page) => setAt({ order: shown.order, page })} />
      {method?.bHat && rowControl}
    </>
  );
  return (
    <Panel title={TITLE} tools={tools} caption={noted(captionOf(shown))} busy={busy}>
      <OrderStrip shown={shown} onChoose={(order) => setAt({ order, page: 0 })} />
      <ul
        key={`${shown.order} ${shown.page}`}
        className="conditions"
        style={{ '--order': shown.order } as CSSProperties}
      >
        {shown.conditions.map((condition) => (
          <ConditionCard
            key={condition.tree.key}
            condition={condition}
            row={input.row}
            timed={timed}
            onPoint={setPointedKey}
          />
        ))}
      </ul>
    </Panel>
  );
}

export const orderConditionsPanel: PanelEntry = {
  id: 'order-conditions',
  name: TITLE,
  columns: 2,
  height: 24,
  followsCursor: false,
  Component: OrderConditionsPanel,
};
