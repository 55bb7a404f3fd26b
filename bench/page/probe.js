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

  const isSettled = () => !document.querySelector('[aria-busy="true"]');

  window.probe = {
    jobs,
    longTasks,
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

    /** From now on `redraws` counts how often the curves of this panel change. */
    countRedraws(panel) {
      this.redraws = 0;
      new MutationObserver(() => this.redraws++).observe(document.querySelector(`[data-panel="${panel}"]`), {
        subtree: true,
        attributeFilter: ['d'],
      });
    },

    /** Makes `timed` the next event of this type: when it was `made`, `heard`, and `shown` in the curve `watched`. */
    expect(type, watched) {
      const drawn = () => document.querySelector(watched)?.getAttribute('d');
      const before = drawn();
      this.timed = new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`No picture followed the ${type}.`)), 20_000);
        const time = async ({ timeStamp: made }) => {
          const heard = performance.now();
          resolve({ made, heard, shown: await frameWhen(() => drawn() && drawn() !== before) });
        };
        addEventListener(type, time, { capture: true, once: true });
      });
    },
  };
}
