/** Runs in the page before the app, and watches it from outside: its frames, its tasks and its workers' mail. */
export function installProbe() {
  const jobs = [];
  let readyWorkers = 0;
  window.Worker = class extends Worker {
    #jobs = new Map();

    constructor(address) {
      super(address);
      this.addEventListener('message', ({ data: { id, type } }) => {
        if (type === 'ready') readyWorkers++;
        const job = this.#jobs.get(id);
        if (!job || type === 'progress') return;
        job.ended = performance.now();
        this.#jobs.delete(id);
      });
    }

    postMessage(request) {
      if (request.type === 'start') {
        jobs.push({ kind: request.job.kind, started: performance.now() });
        this.#jobs.set(request.id, jobs.at(-1));
      }
      super.postMessage(request);
    }
  };

  const longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' });

  const afterThisTask = (callback) => void scheduler.postTask(callback, { priority: 'user-blocking' });

  /** The time at which the page has painted the first frame of which `holds` is true. */
  const frameWhen = (holds) =>
    new Promise((resolve) => {
      // A new resize observer is called after all that the app does in a frame, and before the frame is painted.
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        if (holds()) afterThisTask(() => resolve(performance.now()));
        else checkNextFrame();
      });
      const checkNextFrame = () => requestAnimationFrame(() => observer.observe(document.documentElement));
      checkNextFrame();
    });

  const isRunning = () => jobs.some(({ kind, ended }) => kind === 'run' && !ended);
  const isSettled = () => !document.querySelector('[aria-busy="true"]');

  window.probe = {
    jobs,
    longTasks,
    frameWhen,
    isSettled,
    hasWorkers: () => location.protocol !== 'file:' || readyWorkers >= 2,
    opened: frameWhen(
      () => location.protocol !== 'file:' || (document.querySelector('[data-panel] svg') && isSettled()),
    ),

    /** From now on, the time from each move of the pointer to the end of its frame. */
    followMoves() {
      const times = [];
      let drawn = [];
      // The next frame's move may come before any task has had its turn.
      function endFrame() {
        times.push(...drawn.map((at) => performance.now() - at));
        drawn = [];
      }
      function onMove({ timeStamp }) {
        endFrame();
        requestAnimationFrame(() => {
          drawn.push(timeStamp);
          afterThisTask(endFrame);
        });
      }
      addEventListener('pointermove', onMove, { capture: true });
      return times;
    },

    /**
     * Times the next event of this type: until the element `watched` has changed and every run is drawn,
     * and until no panel is busy.
     */
    expect(type, watched) {
      let hasChanged = !watched;
      const observer = new MutationObserver(() => {
        hasChanged = true;
        observer.disconnect();
      });
      if (watched)
        observer.observe(document.querySelector(watched), { subtree: true, attributeFilter: ['d'] });
      const isShown = () => hasChanged && !isRunning();
      this.timed = new Promise((resolve, reject) => {
        const watchdog = setTimeout(() => reject(new Error(`No picture followed the ${type}.`)), 20_000);
        const time = async ({ timeStamp: at }) => {
          const waited = performance.now() - at;
          const shown = await frameWhen(isShown);
          const settled = isSettled() ? shown : await frameWhen(isSettled);
          clearTimeout(watchdog);
          resolve({ waited, shown: shown - at, settled: settled - at });
        };
        addEventListener(type, time, { capture: true, once: true });
      });
    },
  };
}
