import { linkTo } from '../../scripts/built-page.js';
import { median, percentile } from '../percentile.js';
import { ms, withThreePages } from './browser.js';

const STEPS = 1_000_000;
const END = 100;
const TARGET = { firstPoints: 100, task: 50, zoom: 2000 / 60, megabytes: 100 };
/** The wheel turns this many times in, as many out, and so on. */
const DEPTH = 20;
const ZOOMS = 100;
const CURVES = '[data-panel="solution"] [data-run] .curve';

/** An oscillator, and a third unknown that is flat but for one spike some twenty steps wide. */
const SPIKE = { at: 61.8, height: 0.8 };
const EQUATIONS = [
  "x' = y",
  "y' = -x",
  `z' = -${2 * SPIKE.height} (t - ${SPIKE.at}) / 0.001^2 * exp(-((t - ${SPIKE.at}) / 0.001)^2)`,
  'x(0) = 1, y(0) = 0, z(0) = 0',
  `t = 0..${END}`,
].join('\n');

const SHORT_RUN = linkTo({
  problem: { equations: EQUATIONS },
  runs: [{ method: 'rk4', scheme: 'fixed', h: 0.1, maxSteps: STEPS }],
});

/** The page's heap and array buffers, where the trace lies, after collecting the garbage. */
async function megabytes(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

/** Does `act`, which sends an event of this type, and times the change of the curves that follows. */
async function timeEvent(page, type, act) {
  await page.evaluate(([name, curves]) => probe.expect(name, curves), [type, CURVES]);
  await act();
  return page.evaluate(() => probe.timed);
}

const heightOnScreen = (page, component) =>
  page
    .locator(CURVES)
    .nth(component)
    .evaluate((curve) => curve.getBBox().height);

const turnOf = (turn) => (Math.floor(turn / DEPTH) % 2 === 0 ? -8 : 8);

/** Turns the wheel over the spike with Alt held, which zooms in time alone. */
async function zoom(page) {
  const plot = page.locator('[data-panel="solution"] .backdrop');
  await plot.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await plot.boundingBox();
  // Low down, where the button that resets the zoom does not come under the pointer.
  await page.mouse.move(x + (SPIKE.at / END) * width, y + 0.9 * height);
  await page.keyboard.down('Alt');
  await page.keyboard.down('Control');
  // x swings between −1 and 1, which gives the scale.
  const unit = (await heightOnScreen(page, 0)) / 2;
  const [times, spikes] = [[], []];
  for (let turn = 0; turn < ZOOMS; turn++) {
    const { heard, shown } = await timeEvent(page, 'wheel', () => page.mouse.wheel(0, turnOf(turn)));
    times.push(shown - heard);
    spikes.push((await heightOnScreen(page, 2)) / unit);
  }
  return { time: percentile(times, 0.95), spikes };
}

async function measure(page) {
  const short = { megabytes: await megabytes(page) };
  const field = page.getByRole('region', { name: 'Run 1' }).getByLabel(/, as a number/);
  await field.focus();
  const { made, shown } = await timeEvent(page, 'input', () => field.fill(String(END / STEPS)));
  await page
    .getByText(`${STEPS.toLocaleString('en-US')} steps`)
    .first()
    .waitFor();
  await page.waitForFunction(() => probe.isSettled());
  const zoomed = await zoom(page);
  const tasks = await page.evaluate(
    (since) =>
      probe.longTasks.filter((task) => task.startTime + task.duration > since).map((task) => task.duration),
    made,
  );
  return { short, firstPoints: shown - made, zoomed, tasks, megabytes: await megabytes(page) };
}

export async function longRunRows(browser) {
  const tries = await withThreePages(browser, SHORT_RUN, measure);
  const typical = (figureOf) => median(tries.map(figureOf));
  const firstPoints = typical((tried) => tried.firstPoints);
  const longestTask = typical(({ tasks }) => Math.max(0, ...tasks));
  const worst = Math.max(0, ...tries.flatMap(({ tasks }) => tasks));
  const zooming = typical(({ zoomed }) => zoomed.time);
  const memory = typical((tried) => tried.megabytes);
  const spikes = tries.flatMap(({ zoomed }) => zoomed.spikes);
  const kept = spikes.filter((height) => Math.abs(height / SPIKE.height - 1) < 0.02).length;
  return [
    {
      what: 'A million steps: first points',
      figure: ms(firstPoints),
      target: `≤ ${ms(TARGET.firstPoints)}`,
      holds: firstPoints <= TARGET.firstPoints,
    },
    {
      what: 'A million steps: long tasks on the main thread',
      figure: `${longestTask > 0 ? `up to ${ms(longestTask)}` : 'none'} (worst try: ${worst > 0 ? ms(worst) : 'none'})`,
      target: `none over ${ms(TARGET.task)}`,
      holds: longestTask === 0,
    },
    {
      what: 'A million steps: zooming, 95th percentile',
      figure: `${ms(zooming)}, spike whole in ${kept} of ${spikes.length} pictures`,
      target: `≤ ${ms(TARGET.zoom)}; no spike lost`,
      holds: zooming <= TARGET.zoom && kept === spikes.length,
    },
    {
      what: 'A million steps: memory of the page',
      figure: `${Math.round(memory)} MB`,
      baseline: `1,000 steps: ${Math.round(tries[0].short.megabytes)} MB`,
      target: `under ${TARGET.megabytes} MB`,
      holds: memory < TARGET.megabytes,
    },
  ];
}
