import type { ComponentProps, KeyboardEvent } from 'react';

function onKeyDown(event: KeyboardEvent<HTMLTableRowElement>): void {
  const row = event.currentTarget;
  const wanted: Record<string, Element | null | undefined> = {
    Enter: row,
    ArrowUp: row.previousElementSibling ?? row,
    ArrowDown: row.nextElementSibling ?? row,
  };
  const next = wanted[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
  next.click();
}

/** Lets a row be picked by a click, or by ↑, ↓ and Enter. One row of its table is the stop for Tab. */
export const rowControls = (isStop: boolean, onPick: () => void): ComponentProps<'tr'> => ({
  tabIndex: isStop ? 0 : -1,
  onClick: onPick,
  onKeyDown,
});
