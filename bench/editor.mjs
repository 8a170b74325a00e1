// Moves between segments in a file of 200 and in one of 20,000, in Chromium, and compares the two.
// Usage: node bench/editor.mjs PATH-OF-DRAGOMAN   (after npm ci in web/)
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

const { chromium } = createRequire(new URL('../web/', import.meta.url))('playwright-core');
const [SIZES, ROUNDS, MOVES] = [[200, 20_000], 5, 30];
const folder = mkdtempSync(join(tmpdir(), 'dragoman-bench-'));

const words = 'valve pump filter tank lid cable switch panel sensor hose nozzle frame motor belt guard lever'.split(' ');
const sentence = (number, verb) => {
  const parts = [0, 4, 8, 12].map((shift) => words[(number >> shift) % 16]);
  const clause = number % 3 === 0 ? ', and write down what you find before you go on to the next step' : '';
  return `${verb} the ${parts[0]} <b>${parts[1]}</b> beside the ${parts[2]} ${parts[3]}${clause}.`;
};
const range = (count) => Array.from({ length: count }, (_, at) => at);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function open(browser, size) {
  writeFileSync(
    join(folder, `${size}.html`),
    range(size)
      .map((at) => `<p>${sentence(at, 'Check')}</p>`)
      .join('\n'),
  );
  const options = ['-s', 'en', '-t', 'de', '--tm', 'memory.tsv', '--data', `data${size}`, '--port', '0', '--json'];
  const editor = spawn(resolve(process.argv[2]), ['edit', `${size}.html`, ...options], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const { url } = JSON.parse((await once(editor.stdout, 'data'))[0]);
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  const started = performance.now();
  await page.goto(url);
  await page.waitForSelector('.match');
  const opening = performance.now() - started;
  await page.evaluate(() => {
    // From the key to the end of the first frame with the caret in another segment, and on to that segment's matches.
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const row = () => document.activeElement.closest('[data-segment]')?.dataset.segment;
    addEventListener(
      'keydown',
      ({ timeStamp, key }) => {
        const left = window.lastRow;
        if (key === 'Control') return;
        window.move = (async () => {
          do await frame();
          while (row() === left);
          const shown = performance.now() - timeStamp;
          while (!document.querySelector('.match')) await new Promise((done) => setTimeout(done));
          return { shown, matched: performance.now() - timeStamp };
        })();
      },
      true,
    );
    window.mark = () => (window.lastRow = row());
  });
  return { size, editor, page, opening };
}

async function move({ page }, key, before) {
  if (before) await page.keyboard.press(before);
  await page.evaluate('mark()');
  await page.keyboard.press(key);
  return page.evaluate('move');
}

const plain = (text) => text.replace(/<.*?>/g, '');
writeFileSync(
  join(folder, 'memory.tsv'),
  `en\tde\n${range(20_000)
    .map((at) => plain(`${sentence(at, 'Clean')}\t${sentence(at, 'Prüfe')}\n`))
    .join('')}`,
);
const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((path) => join(path, 'chromium'))
    .find(existsSync);
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-background-networking', '--disable-component-update'],
});
const files = [];
try {
  for (const size of SIZES) files.push(await open(browser, size));
  console.log(`Opening: ${files.map(({ size, opening }) => `${size} segments ${(opening / 1000).toFixed(1)} s`).join(', ')}`);
  const table = {};
  for (const [name, key, before] of [
    ['Down', 'Control+ArrowDown'],
    ['Confirm', 'Control+Enter', 'Control+1'],
  ]) {
    const samples = files.map(() => []);
    for (const { page } of files) await page.keyboard.press('Control+Home');
    // The files take turns, so that a busy moment hits both. The first round only warms up.
    for (const round of range(ROUNDS + 1)) {
      for (const [at, file] of files.entries()) {
        await file.page.waitForSelector('.match');
        for (let step = 0; step < MOVES; step++) {
          const sample = await move(file, key, before);
          if (round > 0) samples[at].push(sample);
        }
      }
    }
    for (const [figure, label] of [
      ['shown', 'until painted'],
      ['matched', 'until matches show'],
    ]) {
      const [small, large] = samples.map((all) => median(all.map((sample) => sample[figure])));
      table[`${name}, ${label}`] = { '200 (ms)': +small.toFixed(1), '20,000 (ms)': +large.toFixed(1), ratio: +(large / small).toFixed(2) };
    }
  }
  console.table(table);
  process.exitCode = Object.values(table).every(({ ratio }) => ratio <= 1.5) ? 0 : 1;
} finally {
  await browser.close();
  await Promise.all(files.map(({ editor }) => editor.kill() && once(editor, 'exit')));
  rmSync(folder, { recursive: true });
}
