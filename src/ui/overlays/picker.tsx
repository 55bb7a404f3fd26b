import { useEffect, useId, useState, type KeyboardEvent } from 'react';
import { classes } from '../controls/button.tsx';
import { Dialog } from './dialog.tsx';

export interface PickerItem {
  id: string;
  name: string;
  group: string;
  /** Shown at the right of the name. */
  facts?: string;
  /** Shown beneath it. */
  description: string;
}

interface PickerProps {
  /** What is picked, in lower case: "method". */
  noun: string;
  items: readonly PickerItem[];
  value: string | undefined;
  /** What the closed picker reads. */
  text: string;
  onPick: (id: string) => void;
}

/** Lower case, without accents or punctuation, so that "nystrom" finds Nyström and "runge-kutta" Runge–Kutta. */
const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .replaceAll('ø', 'o')
    .replace(/[^\p{Letter}\p{Number}]+/gu, ' ');

/** Whether every word of the query occurs in the text. "order 4" is kept together as one word. */
function matches(query: string, text: string): boolean {
  const haystack = plain(text);
  const words = plain(query).match(/order \d+|\d+ stages?|\S+/g) ?? [];
  return words.every((word) => haystack.includes(word));
}

function grouped(items: readonly PickerItem[]): [string, PickerItem[]][] {
  const names = new Set(items.map(({ group }) => group));
  return [...names].map((name) => [name, items.filter(({ group }) => group === name)]);
}

function PickerList({ noun, items, value, onPick }: PickerProps) {
  const list = useId();
  const [query, setQuery] = useState('');
  const [activeId, setActiveId] = useState(value);
  const groups = grouped(items.filter((item) => matches(query, Object.values(item).join(' '))));
  const found = groups.flatMap(([, members]) => members);
  // A match in the name beats one in the small print.
  const active =
    found.find(({ id }) => id === activeId) ??
    found.find(({ id, name }) => matches(query, `${id} ${name}`)) ??
    found.at(0);
  const activeElement = active && `${list}${active.id}`;

  useEffect(() => {
    document.getElementById(activeElement ?? '')?.scrollIntoView({ block: 'nearest' });
  }, [activeElement]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!active || !['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') onPick(active.id);
    else
      setActiveId(found.at((found.indexOf(active) + (event.key === 'ArrowUp' ? -1 : 1)) % found.length)?.id);
  }

  return (
    <>
      <input
        data-first
        className="input"
        role="combobox"
        aria-label={`Search for a ${noun}`}
        aria-expanded={found.length > 0}
        aria-controls={list}
        aria-activedescendant={activeElement}
        placeholder="Search"
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActiveId(undefined);
        }}
        onKeyDown={onKeyDown}
      />
      {found.length === 0 && (
        <p className="muted">
          No {noun} matches “{query}”.
        </p>
      )}
      <div id={list} role="listbox" aria-label={`${noun}s`} hidden={found.length === 0}>
        {groups.map(([group, members]) => (
          <div key={group} role="group" aria-label={group}>
            <div className="picker-group eyebrow" aria-hidden="true">
              {group}
            </div>
            {members.map((item) => (
              <div
                key={item.id}
                id={`${list}${item.id}`}
                role="option"
                aria-selected={item.id === value}
                className={classes(item === active && 'active')}
                onPointerMove={() => setActiveId(item.id)}
                onClick={() => onPick(item.id)}
              >
                <strong>{item.name}</strong>
                <small>{item.facts}</small>
                <small>{item.description}</small>
              </div>
            ))}
          </div>
        ))}
      </div>
    </>
  );
}

/** A button that opens a grouped, searchable list. */
export function Picker(props: PickerProps) {
  const { noun, text, onPick } = props;
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className="select"
        aria-haspopup="dialog"
        aria-label={`Choose a ${noun}: ${text}`}
        title={text}
        onClick={() => setOpen(true)}
      >
        {text}
      </button>
      {open && (
        <Dialog title={`Choose a ${noun}`} className="picker" onClose={() => setOpen(false)}>
          <PickerList
            {...props}
            onPick={(id) => {
              setOpen(false);
              onPick(id);
            }}
          />
        </Dialog>
      )}
    </>
  );
}
