import { memoize } from '../../core/base/memo.ts';
import type { Attributes } from './xml.ts';

/** A computed colour may be in any colour space. Mixing it with nothing makes the browser state it in sRGB. */
const inSrgb = memoize((colour) => {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = `color-mix(in srgb, ${colour} 100%, transparent)`;
  const numbers = getComputedStyle(probe).color.match(/-?[\d.]+(e-?\d+)?/g) ?? [];
  probe.remove();
  const [red, green, blue, alpha = 1] = numbers.map((x) => Math.min(1, Math.max(0, Number(x))));
  const digits = [red, green, blue].map((x) =>
    Math.round(255 * x)
      .toString(16)
      .padStart(2, '0'),
  );
  return { hex: `#${digits.join('')}`, alpha };
}, 200);

export const isClear = (colour: string): boolean => colour === 'none' || inSrgb(colour).alpha === 0;

/** A fill or stroke as SVG 1.1 has it: six hex digits, and the opacity apart. */
export function paint(property: 'fill' | 'stroke', colour: string, opacity = 1): Attributes {
  if (isClear(colour)) return { [property]: 'none' };
  const { hex, alpha } = inSrgb(colour);
  return { [property]: hex, [`${property}-opacity`]: alpha * opacity < 1 ? alpha * opacity : undefined };
}

/** The colour of the first shadow in a computed `text-shadow` or `box-shadow`. */
export const shadowColour = (shadow: string): string | undefined => /^\w+\([^)]*\)/.exec(shadow)?.[0];
