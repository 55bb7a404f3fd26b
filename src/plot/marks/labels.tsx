import { useContext } from 'react';
import { createPortal } from 'react-dom';
import { AfterPicture } from '../../ui/after-picture.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { strokeStyle } from './curve.tsx';
import {
  isInside,
  OverlayContext,
  toPixels,
  useIsThumbnail,
  useViewport,
  type Viewport,
  type XY,
  type Box,
} from '../viewport.ts';
import { placeLabels, type LabelRequest } from './label-layout.ts';
import { polyline } from './path.ts';
import { texWidth } from './tex-width.ts';

export interface Label {
  at: XY;
  /** Mathematics. */
  tex?: string;
  /** Words, which may be a user's. */
  text?: string;
  colour: string;
  optional?: boolean;
  side?: LabelRequest['side'];
  /** Seconds to wait before it fades in. */
  delay?: number;
}

const TEXT_CHARACTER = 0.5;
const LINE_HEIGHT = 1.35;
const MOST_SAMPLES_PER_LINE = 80;

const AROUND = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => [dx, dy]));

/** Points every half em along the lines. A line of one point stands for a marker. */
function along(viewport: Viewport, lines: XY[][]): XY[] {
  const points: XY[] = [];
  for (const line of lines) {
    const pixels = line.map((point) => toPixels(viewport, point));
    if (pixels.length === 1)
      for (const [dx, dy] of AROUND)
        points.push([pixels[0][0] + (dx * viewport.em) / 3, pixels[0][1] + (dy * viewport.em) / 3]);
    // `ahead` is how far the next point lies beyond the start of the piece.
    for (let i = 1, ahead = 0; i < pixels.length; i++) {
      const x = pixels[i - 1][0];
      const y = pixels[i - 1][1];
      const dx = pixels[i][0] - x;
      const dy = pixels[i][1] - y;
      const length = Math.sqrt(dx * dx + dy * dy);
      if (!Number.isFinite(length)) continue;
      const gap = Math.max(viewport.em / 2, length / MOST_SAMPLES_PER_LINE);
      for (; ahead < length; ahead += gap)
        points.push([x + (dx * ahead) / length, y + (dy * ahead) / length]);
      ahead = Math.min(ahead - length, viewport.em / 2);
    }
  }
  return points;
}

function leader([x, y]: XY, box: Box, em: number): string {
  const end: XY = [
    Math.max(box.x, Math.min(box.x + box.width, x)),
    Math.max(box.y, Math.min(box.y + box.height, y)),
  ];
  return Math.hypot(end[0] - x, end[1] - y) > em ? polyline([[x, y], end]) : '';
}

interface LabelsProps {
  labels: Label[];
  avoid?: XY[][];
}

function PlacedLabels({ labels, avoid = [] }: LabelsProps) {
  const viewport = useViewport();
  const overlay = useContext(OverlayContext);
  const { em } = viewport;
  const inView = labels
    .map((label) => ({
      ...label,
      anchor: toPixels(viewport, label.at),
      width: em * (label.tex ? texWidth(label.tex) : TEXT_CHARACTER * (label.text ?? '').length + 0.3),
      height: em * LINE_HEIGHT,
    }))
    .filter(({ anchor }) => isInside(viewport, anchor, 1));
  if (inView.length === 0) return null;
  const boxes = placeLabels(viewport, inView, along(viewport, avoid));
  const placed = inView.flatMap((label, i) => (boxes[i] ? [{ ...label, box: boxes[i] }] : []));
  const fade = (delay?: number) =>
    delay === undefined ? {} : { animation: `appear 0.25s ${delay}s backwards` };

  return (
    <>
      {placed.map(({ anchor, box, colour, delay }, i) => (
        <path
          key={i}
          d={leader(anchor, box, em)}
          style={{ ...strokeStyle({ colour, width: 0.7 }), ...fade(delay) }}
        />
      ))}
      {overlay &&
        createPortal(
          placed.map(({ tex, text, colour, box, delay }, i) => (
            <span
              key={i}
              className="plot-label"
              style={{
                left: box.x,
                top: box.y,
                width: box.width,
                height: box.height,
                color: colour,
                ...fade(delay),
              }}
            >
              {tex ? <Tex>{tex}</Tex> : <small>{text}</small>}
            </span>
          )),
          overlay,
        )}
    </>
  );
}

/** All the labels of a plot, most important first. They keep clear of each other, and of the lines in `avoid`. */
export function Labels(props: LabelsProps) {
  if (useIsThumbnail()) return null;
  return (
    <AfterPicture>
      <PlacedLabels {...props} />
    </AfterPicture>
  );
}
