import { modeOf } from '../../state/scene/display.ts';
import { currentScene } from '../page-scene.ts';
import { press } from './clicker.ts';
import { handOver } from './messages.ts';
import { stopPresenting } from './present.ts';
import type { Direction } from './range.ts';

const DIRECTIONS: Record<string, Direction | undefined> = {
  PageDown: 'next',
  ArrowRight: 'next',
  ArrowDown: 'next',
  ' ': 'next',
  PageUp: 'previous',
  ArrowLeft: 'previous',
  ArrowUp: 'previous',
};

const onSlide = () => modeOf(currentScene()) !== 'lab' && !currentScene().page;

function directionOf({ key, shiftKey, target }: KeyboardEvent): Direction | undefined {
  const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (key.startsWith('Page')) return DIRECTIONS[key];
  if (within('input, textarea, select') || (key === ' ' && within('button, summary, a'))) return undefined;
  if (shiftKey) return key === ' ' ? 'previous' : undefined;
  return DIRECTIONS[key];
}

function onKeyDown(event: KeyboardEvent): void {
  if (!onSlide() || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const { embed } = currentScene().display;
  // Escape closes a dialog or a menu first.
  if (event.key === 'Escape' && !document.querySelector('dialog[open], :popover-open')) {
    event.preventDefault();
    if (embed) handOver();
    else stopPresenting();
  }
  const direction = directionOf(event);
  if (!direction || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  press(direction, (moved) => !moved && embed && handOver(direction));
}

/** A control that was used with the pointer would keep the arrows and Space from the clicker, so it lets go. */
function onPointerUp(): void {
  const control = document.activeElement;
  if (!onSlide() || !(control instanceof HTMLElement || control instanceof SVGElement)) return;
  if (control.matches('[type="range"], [type="checkbox"], [role="slider"], button, summary, tr'))
    control.blur();
}

export function listenForClicker(): void {
  addEventListener('keydown', onKeyDown);
  addEventListener('pointerup', onPointerUp, true);
}
