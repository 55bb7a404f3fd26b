// Lets a clicker step through Stagecraft frames (iframe[data-stagecraft]) before it turns the slide.
(function () {
  if (window.stagecraftBridge) return;
  window.stagecraftBridge = true;

  const NEXT = ['PageDown', 'ArrowRight', 'ArrowDown', ' '];
  const PREVIOUS = ['PageUp', 'ArrowLeft', 'ArrowUp'];
  const HANDED_OVER = {
    next: { key: 'PageDown', code: 'PageDown', keyCode: 34 },
    previous: { key: 'PageUp', code: 'PageUp', keyCode: 33 },
  };
  // reveal.js keeps nearby slides laid out, so only its classes tell which one is on show.
  const OFF_SLIDE =
    '.reveal .slides > section:not(.present), .reveal .stack > section:not(.present), .reveal .fragment:not(.visible)';
  // A frame that is silent for this long is passed over until it speaks.
  const PATIENCE_MS = 5000;

  const states = new WeakMap(); // By frame: what it last said. A frame that is still starting has none.
  const told = new WeakMap(); // By frame: whether it was last told that its slide is on show.
  const presses = []; // They are dealt with one at a time, so that none is lost or overtaken.
  let waiting;

  const frames = () => Array.from(document.querySelectorAll('iframe[data-stagecraft]'));
  const post = (frame, message) => frame.contentWindow && frame.contentWindow.postMessage(message, '*');

  function directionOf({ key, shiftKey }) {
    if (shiftKey) return key === ' ' ? 'previous' : undefined;
    return NEXT.includes(key) ? 'next' : PREVIOUS.includes(key) ? 'previous' : undefined;
  }

  function isVisible(frame) {
    const { left, top, width, height } = frame.getBoundingClientRect();
    if (!width || !height || frame.closest(OFF_SLIDE)) return false;
    if (frame.closest('.reveal')) return !frame.closest('.reveal.overview, .reveal.paused');
    const [x, y] = [left + width / 2, top + height / 2];
    const inView = x >= 0 && x <= innerWidth && y >= 0 && y <= innerHeight;
    return inView && getComputedStyle(frame).visibility === 'visible';
  }

  function frameFor(direction) {
    const inOrder = direction === 'next' ? frames() : frames().reverse();
    return inOrder.find((frame) => isVisible(frame) && (!states.has(frame) || states.get(frame)[direction]));
  }

  function tell(frame) {
    const shown = !frame.closest(OFF_SLIDE);
    if (told.get(frame) !== shown) post(frame, { type: 'stagecraft:deck', shown });
    told.set(frame, shown);
  }

  function giveToDeck(press) {
    const send = (type) =>
      document.body.dispatchEvent(new KeyboardEvent(type, { ...press, bubbles: true, cancelable: true }));
    // A made-up key press does not scroll a plain page as a real one would.
    if (send('keydown') && !document.querySelector('.reveal'))
      scrollBy(0, (directionOf(press) === 'next' ? 0.85 : -0.85) * innerHeight);
    // Slidev looks at which keys are held a moment later, so the release and the next press wait for that.
    waiting = {};
    setTimeout(() => {
      send('keyup');
      setTimeout(resume);
    });
  }

  function resume() {
    if (waiting) clearTimeout(waiting.timer);
    waiting = undefined;
    if (presses.length === 0) return;
    const direction = directionOf(presses[0]);
    const frame = frameFor(direction);
    if (!frame) {
      giveToDeck(presses.shift());
      return;
    }
    const giveUp = () => {
      states.set(frame, {});
      resume();
    };
    waiting = { frame, asked: states.has(frame), timer: setTimeout(giveUp, PATIENCE_MS) };
    if (waiting.asked) post(frame, { type: `stagecraft:${direction}` });
  }

  function enqueue({ key, code, keyCode, shiftKey }) {
    presses.push({ key, code, keyCode, shiftKey });
    if (!waiting) resume();
  }

  function onKeyDown(event) {
    const { target, isTrusted, altKey, ctrlKey, metaKey } = event;
    const direction = directionOf(event);
    if (!direction || !isTrusted || altKey || ctrlKey || metaKey) return;
    if (target.isContentEditable || /^(INPUT|TEXTAREA|SELECT)$/.test(target.tagName)) return;
    if (event.key === ' ' && /^(BUTTON|SUMMARY)$/.test(target.tagName)) return;
    if (!waiting && !frameFor(direction)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    enqueue(event);
  }

  function onMessage({ source, data }) {
    const frame = frames().find((other) => other.contentWindow === source);
    if (!frame || !data || !String(data.type).startsWith('stagecraft:')) return;
    if ('canNext' in data) states.set(frame, { next: data.canNext, previous: data.canPrevious });
    if (data.type === 'stagecraft:ready') told.delete(frame);
    tell(frame);
    if (data.type === 'stagecraft:leave') {
      frame.blur();
      window.focus();
      if (data.direction === 'next' || data.direction === 'previous') enqueue(HANDED_OVER[data.direction]);
    } else if (waiting && waiting.frame === frame) {
      const answered = waiting.asked && data.type === 'stagecraft:stepped';
      if (answered && data.moved) presses.shift();
      if (answered || !waiting.asked || data.type === 'stagecraft:ready') resume();
    }
  }

  addEventListener('keydown', onKeyDown, true);
  addEventListener('message', onMessage);
  new MutationObserver((changes) => {
    // A frame that is given another address, or none, starts afresh.
    for (const { target } of changes.filter(({ attributeName }) => attributeName !== 'class')) {
      states.delete(target);
      told.delete(target);
    }
    frames().forEach(tell);
  }).observe(document.documentElement, { subtree: true, attributeFilter: ['class', 'src', 'srcdoc'] });
  frames().forEach(tell);
})();
