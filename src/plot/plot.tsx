import { useId, useMemo, useState, memo, type ReactNode } from 'react';
import { Button } from '../ui/controls/button.tsx';
import { Tex } from '../ui/maths/tex.tsx';
import { useSize, type Size } from '../ui/use-size.ts';
import type { Axis } from './axes/axis.ts';
import {
  ViewportContext,
  layOut,
  OverlayContext,
  useIsThumbnail,
  HoldAxesContext,
  type Viewport,
  type XY,
  type Layout,
} from './viewport.ts';
import { useSteadyAxes } from './axes/steady-axes.ts';
import { useProbe, type ProbeListeners } from './interaction/use-probe.ts';
import { useZoomedAxes, useZoomGestures, type Shows, type ZoomAxes } from './interaction/use-zoom.ts';
import './plot.css';

export interface PlotProps extends ProbeListeners {
  x: Axis;
  y: Axis;
  /** What the picture shows, for those who cannot see it. */
  summary: string;
  /** Makes a unit as long on one axis as on the other. */
  equal?: boolean;
  /** Tells apart the zooms of several plots in one panel. It begins with "zoom". */
  name?: string;
  /** What is plotted. When it changes, the zoom is dropped. */
  subject?: string;
  zoomAxes?: ZoomAxes;
  /** Whether a zoom has anything in it. Without this, any part of the axes counts. */
  shows?: Shows;
  /** Shown above the frame, at the right. */
  legend?: ReactNode;
  /** What to say about the point under the pointer. */
  readout?: (at: XY, viewport: Viewport) => ReactNode;
  children: ReactNode;
}

/** The least height of the row that holds the name of the y axis and the legend, in em. */
const HEADER = 1.35;

const PROBE_HINT = 'Enter, then the arrows, to point';

/** Grid lines and tick labels. */
const Axes = memo(function Axes({ layout }: { layout: Layout }) {
  const { x, y, width, height, em, xTicks, xLabels, yTicks } = layout;
  const crisp = (pixel: number) => Math.round(pixel) + 0.5;
  const grid = [
    ...xTicks.map(({ value }) => `M${crisp(x(value))},0V${height}`),
    ...yTicks.map(({ value }) => `M0,${crisp(y(value))}H${width}`),
  ];
  return (
    <g className="axes" aria-hidden="true">
      <path className="grid" d={grid.join('')} />
      <path className="spine" d={`M0.5,0V${crisp(height)}H${width}`} />
      {xLabels.map(({ value, text }) => (
        <text key={value} x={x(value)} y={height + 1.2 * em} textAnchor="middle">
          {text}
        </text>
      ))}
      {yTicks.map(({ value, text }) => (
        <text key={value} x={-0.45 * em} y={y(value) + 0.3 * em} textAnchor="end">
          {text}
        </text>
      ))}
    </g>
  );
});

/** A plot of a known size. */
export function SizedPlot({
  size,
  equal = false,
  name = 'zoom',
  subject = '',
  zoomAxes = 'both',
  ...props
}: PlotProps & { size: Size }) {
  const thumbnail = useIsThumbnail();
  const zoom = useZoomedAxes(name, subject, props.x, props.y, props.shows);
  const steady = useSteadyAxes(zoom, zoom.zoomed ? undefined : subject);
  // Parts redraw when the frame changes, so it is kept while the axes stay the same.
  const [heldAxes, setHeldAxes] = useState<string>();
  const axes =
    heldAxes ?? JSON.stringify(thumbnail ? steady.map((axis) => ({ ...axis, label: '' })) : steady);
  const [legendRef, legend] = useSize();
  const header = thumbnail ? 0 : Math.max(HEADER * size.em, props.legend ? legend.height : 0);
  const layout = useMemo(
    () => layOut({ ...size, header }, ...(JSON.parse(axes) as [Axis, Axis]), equal),
    [size, header, axes, equal],
  );
  const { left, top, width, height } = layout;

  const clip = useId();
  const [area, setArea] = useState<SVGGElement | null>(null);
  const [overlay, setOverlay] = useState<HTMLElement | null>(null);
  const onZoomKey = useZoomGestures(area, layout, zoomAxes, zoom);
  const { probe, pointerEvents, onKeyDown: onProbeKey, onBlur } = useProbe(area, layout, props);
  const readable = Boolean(props.readout ?? props.onPick);
  const readout = probe && props.readout?.(probe.at, layout);

  return (
    <div
      className="plot-body"
      role="group"
      aria-label={props.summary}
      aria-keyshortcuts={`${readable ? 'Enter ' : ''}+ - 0 Shift+ArrowLeft Shift+ArrowRight`}
      data-hint={readable && !probe ? PROBE_HINT : undefined}
      tabIndex={0}
      inert={thumbnail}
      onKeyDown={(event) => {
        onZoomKey(event);
        if (readable) onProbeKey(event);
      }}
      onBlur={onBlur}
    >
      <svg width={size.width} height={size.height}>
        <clipPath id={clip}>
          <rect x={-1} y={-1} width={width + 2} height={height + 2} />
        </clipPath>
        <g ref={setArea} transform={`translate(${left},${top})`} {...pointerEvents}>
          <rect className="backdrop" width={width} height={height} />
          <Axes layout={layout} />
          <ViewportContext value={layout}>
            <OverlayContext value={overlay}>
              <HoldAxesContext value={(hold) => setHeldAxes(hold ? axes : undefined)}>
                <g clipPath={`url(#${clip})`}>{props.children}</g>
              </HoldAxesContext>
            </OverlayContext>
          </ViewportContext>
          {probe?.byKeys && (
            <path className="probe" d={`M${probe.pixel[0]},0V${height}M0,${probe.pixel[1]}H${width}`} />
          )}
        </g>
      </svg>
      {!thumbnail && (
        <>
          <div className="plot-top" style={{ height: `${HEADER}em` }}>
            <Tex>{props.y.label}</Tex>
            {props.legend && (
              <div ref={legendRef} className="legend">
                {props.legend}
              </div>
            )}
          </div>
          <div className="plot-x-name" data-beside={layout.nameBeside}>
            <Tex>{props.x.label}</Tex>
          </div>
        </>
      )}
      <div ref={setOverlay} className="plot-overlay" style={{ left, top, width, height }} />
      {zoom.zoomed && (
        <Button small className="zoom-reset" onClick={zoom.reset}>
          Reset zoom
        </Button>
      )}
      {probe?.byKeys && (
        <div className="visually-hidden" role="status">
          {readout}
        </div>
      )}
      {readout && (
        <div
          className="readout"
          aria-hidden={probe.byKeys}
          style={{
            left: left + probe.pixel[0],
            top: top + probe.pixel[1],
            translate: `${(-100 * probe.pixel[0]) / width}% calc(-100% - 1em)`,
          }}
        >
          {readout}
        </div>
      )}
    </div>
  );
}

/** Axes, zoom and hover around parts such as `Curve` and `Handle`. It fills the room that it is given. */
export function Plot(props: PlotProps) {
  const [ref, size] = useSize();
  return (
    <div ref={ref} className="plot">
      {size.width > 0 && size.height > 0 && <SizedPlot {...props} size={size} />}
    </div>
  );
}
