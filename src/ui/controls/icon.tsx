/** Outlines on a 16 × 16 grid. */
const ICONS = {
  close: 'M4 4l8 8M12 4l-8 8',
  plus: 'M8 3v10M3 8h10',
  undo: 'M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7',
  redo: 'M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9',
  start: 'M4 3.5v9M12 3.5L7.5 8l4.5 4.5',
  back: 'M10 3.5L5.5 8l4.5 4.5',
  forward: 'M6 3.5L10.5 8 6 12.5',
  farBack: 'M7.5 3.5L3 8l4.5 4.5M13 3.5L8.5 8l4.5 4.5',
  farForward: 'M8.5 3.5L13 8l-4.5 4.5M3 3.5L7.5 8 3 12.5',
  play: 'M5 3l8 5-8 5z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  panels: 'M2.5 2.5h11v11h-11zM2.5 8.5h11M8 8.5v5',
  theme: 'M8 2a6 6 0 100 12A6 6 0 008 2v12M8 5h5M8 8h6M8 11h5',
  link: 'M6.5 9.5l3-3M7 4.5l1-1a3.18 3.18 0 014.5 4.5l-1 1M9 11.5l-1 1A3.18 3.18 0 013.5 8l1-1',
  enlarge: 'M9.5 2.5h4v4M13.5 2.5L9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4',
  shrink: 'M13.5 6.5h-4v-4M9.5 6.5l4-4M2.5 9.5h4v4M6.5 9.5l-4 4',
  present: 'M2 3h12v8H2zM8 11v2.5M5.5 13.5h5',
  reset: 'M3 2.5v3h3M3.2 5.5A5.3 5.3 0 112.8 9',
  outside: 'M9.5 2.5h4v4M13.5 2.5l-6 6M11.5 9.5v4h-9v-9h4',
  options: 'M2.5 5h6M12 5h1.5M2.5 11H4M7.5 11h6M10.25 3.25v3.5M5.75 9.25v3.5',
  help: 'M8 2a6 6 0 100 12A6 6 0 008 2M6.25 6.4a1.75 1.75 0 112.7 1.5c-.6.4-.95.7-.95 1.3M8 11.3v.1',
  warning: 'M8 2.5l6 10.5H2zM8 6.5v3M8 11.2v.1',
  folder: 'M2 3.5h4.25l1.5 2H14v7H2z',
  download: 'M8 2.5v8M4.75 7.5L8 10.75l3.25-3.25M3 13.5h10',
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}
