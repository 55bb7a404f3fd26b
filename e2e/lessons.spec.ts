import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { finish } from '../src/core/base/task.ts';
import { valueOf } from '../src/lessons/formulae.ts';
import { LESSONS, PARTS } from '../src/content/lessons/index.ts';
import { sceneOfStep, valuesWanted } from '../src/lessons/steps.ts';
import { takeMeasures } from '../src/jobs/measures.ts';
import { expect, PAGE, test } from './lab.ts';

const SECONDS_A_LESSON = 30;

const paneOn = (page) => page.getByRole('region', { name: 'Lesson', exact: true });

/** Waits frame by frame, which is much quicker over a hundred steps than an assertion's polling. */
const seen = (page, selector) =>
  page.waitForFunction(
    (wanted) => document.querySelector(wanted) && !document.querySelector('[aria-busy="true"]'),
    selector,
  );

/** The walk uses the keyboard: a click first waits for its target to be still for two frames. */
const enter = (page, selector) => page.locator(selector).press('Enter');

async function answerWronglyThenRightly(page, lesson, index) {
  const { question } = lesson.steps[index];
  async function give(answer) {
    if (question.kind === 'choice') await page.locator('.lesson-choices input').nth(answer).press('Space');
    if (question.kind === 'number') await page.locator('.lesson-answer input').fill(String(answer));
    await enter(page, '.lesson-answer [type="submit"]');
  }
  const hinted = (wanted) => question.choices?.findIndex(({ hint }) => Boolean(hint) === wanted);

  await give(hinted(true) ?? -987654.321);
  await seen(page, '.lesson-reply[data-right="false"]');
  if (question.kind === 'scene') await enter(page, '.lesson-answer button:text("Show me")');
  else if (question.kind === 'choice') await give(hinted(false));
  else {
    const values = finish(takeMeasures(valuesWanted(lesson, index, sceneOfStep(lesson, index))));
    await give(valueOf(question.answer, values).toPrecision(8));
  }
  await seen(page, '.lesson-reply[data-right="true"]');
}

/** All that is wrong on screen: a failed panel or run, broken mathematics, or a number that was not put in. */
const faultsOn = (page) =>
  page.evaluate(() => [
    ...[...document.querySelectorAll('.notice, .katex-error, .lesson .error, .board .message.error')].map(
      (fault) => fault.textContent,
    ),
    ...(document.querySelector<HTMLElement>('.lesson').innerText.match(/NaN|undefined|\u2007|\[\[|\$/g) ??
      []),
  ]);

for (const { name, lessons } of PARTS) {
  test(`every step of “${name}” opens, and tells a wrong answer from a right one`, async ({ page, lab }) => {
    test.setTimeout(1000 * SECONDS_A_LESSON * (lessons.length + 1));
    await page.goto(`${PAGE}?lessons`);
    await page.locator(`.lesson-tile[href="?lesson=${lessons[0].id}"]`).click();
    for (const lesson of lessons) {
      for (const [index, { title, question }] of lesson.steps.entries()) {
        await test.step(`${lesson.id}, step ${index + 1}`, async () => {
          await seen(page, `.lesson-progress > :nth-child(${index + 1})[aria-current]`);
          expect(await page.locator('.lesson h3').textContent()).toBe(title);
          expect(await faultsOn(page)).toEqual([]);
          if (question) {
            await answerWronglyThenRightly(page, lesson, index);
            expect(await faultsOn(page)).toEqual([]);
          }
          await enter(page, '.lesson-nav > :last-child');
        });
      }
    }
    if (lessons.at(-1) !== LESSONS.at(-1)) await lab.press('Lessons');
    await expect(page.locator('.lesson-tile[data-finished="true"]')).toHaveCount(lessons.length);
  });
}

const OWN = {
  version: 1,
  id: 'mine',
  title: '<b>Decay</b>',
  steps: [
    {
      title: '</script><img src=x onerror=alert(1)>',
      text: '<i>One</i> step gives {{end}}.',
      scene: {
        problem: { equations: "y' = -y\ny(0) = 1\nt = 0..0.75" },
        runs: [{ method: 'euler', scheme: 'fixed', h: 0.75 }],
        panels: ['solution'],
      },
      values: { end: { of: 'y' } },
      question: {
        kind: 'number',
        ask: 'And <u>twice</u> that?',
        answer: '2*end',
        hint: '<hr>',
        explain: '<br>',
      },
    },
    {
      title: 'Shorter',
      text: 'Now $h = {{h}}$.',
      values: { h: { of: 'h' } },
      question: {
        kind: 'scene',
        ask: 'Shorten it.',
        goal: 'h < 0.5',
        hint: 'It is {{h}}.',
        explain: 'Now {{h}}.',
        solution: {},
      },
    },
  ],
};

test('a lecturer’s lesson keeps its words as text, and travels in a link and in one file', async ({
  page,
  lab,
}, info) => {
  const choose = (buffer) =>
    page
      .locator('.own-lesson input')
      .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer });
  const pane = paneOn(page);
  await page.goto(`${PAGE}?lessons`);
  const [sample] = await Promise.all([
    page.waitForEvent('download'),
    lab.press('Download one to start from'),
  ]);
  expect(JSON.parse(readFileSync(await sample.path(), 'utf8')).steps).toEqual(LESSONS[0].steps);

  await choose(Buffer.from(JSON.stringify(OWN).replace('2*end', '2*finish')));
  await expect(page.getByRole('alert')).toContainText(/step 1, question\.answer.*finish/);
  await choose(Buffer.from(`\ufeff${JSON.stringify(OWN)}`, 'utf16le'));
  await expect(pane).toContainText('<i>One</i> step gives 0.25.');
  await pane.getByRole('textbox').fill('1/2');
  await lab.press('Check');
  await expect(pane.getByRole('status')).toHaveText('Right. <br>');
  await expect(pane.locator('b, i, u, br, img')).toHaveCount(0);

  await page.reload();
  await expect(pane.locator('h3')).toHaveText(OWN.steps[0].title);
  await lab.press('Share and embed');
  const [copy] = await Promise.all([page.waitForEvent('download'), lab.press('Download the file')]);
  await copy.saveAs(info.outputPath('mine.html'));
  await page.goto(pathToFileURL(info.outputPath('mine.html')).href);
  await expect(pane.locator('h2')).toHaveText(OWN.title);

  await lab.press('Next');
  await lab.press('Check');
  await expect(pane.getByRole('status')).toHaveText('Not yet. It is 0.75.');
  await page.getByRole('group', { name: 'Sliders of run 1' }).getByRole('textbox').fill('0.25');
  await lab.press('Check');
  await expect(pane.getByRole('status')).toHaveText('Right. Now 0.25.');
});

test('a student wanders off and comes back, and the browser’s Back button turns the pages', async ({
  page,
  lab,
}) => {
  const { id, steps } = LESSONS[0];
  const restore = page.getByRole('button', { name: 'Restore scene' });
  await page.goto(`${PAGE}?lesson=nonsense`);
  await expect(page.getByRole('alert')).toContainText('There is no lesson called “nonsense”.');
  await page.getByRole('link', { name: 'Start the first lesson' }).click();
  await lab.press('Next');
  await expect(page).toHaveURL(`${PAGE}?lesson=${id}&step=2`);
  await expect(restore).toHaveCount(0);

  await lab.press('Stability');
  await expect(page).toHaveURL(/#s=/);
  await restore.click();
  await expect(page).toHaveURL(`${PAGE}?lesson=${id}&step=2`);

  await page.goBack();
  await expect(paneOn(page).locator('h3')).toHaveText(steps[0].title);
  await page.goBack();
  await expect(page.locator('.lesson-tile')).toHaveCount(LESSONS.length);
  await page.goForward();
  await lab.press('Leave the lesson');
  await expect(paneOn(page)).toHaveCount(0);
  await expect(lab.equations).toBeVisible();

  await page.setViewportSize({ width: 960, height: 540 });
  await page.goto(`${PAGE}?lesson=${id}&step=2&embed=1`);
  await expect(page.getByRole('button', { name: 'Next', exact: true })).toBeInViewport({ ratio: 1 });
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([960, 540]);
});
