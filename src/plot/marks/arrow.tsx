import { strokeStyle, type Stroke } from './curve.tsx';
import { isInside, toPixels, useViewport, type XY } from '../viewport.ts';
import { arrowhead, linePath } from './path.ts';

interface ArrowProps extends Stroke {
  from: XY;
  to: XY;
  /** When it starts to be drawn and how long that takes, in seconds. Without this it is simply there. */
  draw?: { delay: number; duration: number };
}

/** In em. */
const HEAD = 0.62;

export function Arrow({ from, to, draw, ...stroke }: ArrowProps) {
  const viewport = useViewport();
  const [[x0, y0], tip] = [toPixels(viewport, from), toPixels(viewport, to)];
  const length = Math.hypot(tip[0] - x0, tip[1] - y0);
  const head = Math.min(HEAD * viewport.em, length / 2);
  const forward: XY = [((tip[0] - x0) / length) * head, ((tip[1] - y0) / length) * head];
  const style = strokeStyle(stroke);
  return (
    <>
      <path
        className="curve"
        d={linePath(viewport, [from, to])}
        pathLength={draw && 1}
        style={{ ...style, animation: draw && `draw ${draw.duration}s linear ${draw.delay}s backwards` }}
      />
      {length > 2 && isInside(viewport, tip, viewport.em) && (
        <path
          className="curve"
          d={arrowhead(tip, forward, 0.45)}
          style={{
            ...style,
            strokeDasharray: 'none',
            animation: draw && `appear 0.1s ${draw.delay + draw.duration}s backwards`,
          }}
        />
      )}
    </>
  );
}
