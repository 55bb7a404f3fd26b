import type { ReactNode } from 'react';
import { strokeStyle, type Stroke } from './curve.tsx';
import { Swatch, type Marker } from './markers.tsx';

/** One entry of a legend or a read-out: a marker or a stroke, and what it stands for. */
export function Key({ marker, stroke, children }: { marker?: Marker; stroke?: Stroke; children: ReactNode }) {
  return (
    <span className="key">
      {marker && <Swatch {...marker} />}
      {stroke && (
        <svg className="swatch line" viewBox="0 -7 18 14" aria-hidden="true">
          <path className="curve" d="M1,0H17" style={strokeStyle(stroke)} />
        </svg>
      )}
      <span>{children}</span>
    </span>
  );
}
