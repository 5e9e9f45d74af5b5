import { button, element, messageOf } from '../site/dom.js';
import { openBenchmark } from '../site/link.js';
import { Player, STEP } from '../site/player.js';
import '../site/window.js';
import type { AnyExercise } from './checks.js';
import { CodeEditor, onRunKey } from './code-editor.js';
import { loadDraft, saveDraft, setUnfinished, wasUnfinished } from './drafts.js';
import { EXERCISES } from './exercises/index.js';
import { part, showExercise, showProblem, showResults } from './panels.js';
import { PATIENCE, Runner } from './runner.js';
import { trackPointer } from './track-pointer.js';
import type { Requests } from './worker.js';

/** The longest `dt`, so that a stall is a pause and not a jump. */
const LONGEST_FRAME = 0.1;

const canvas = document.querySelector('canvas')!;
const screen = canvas.getContext('bitmaprenderer')!;
const player = new Player(new URLSearchParams(location.search).has('paused'));
const saved = element('span', { id: 'saved' });
const readPointer = trackPointer(canvas);
let exercise: AnyExercise;
let editor: CodeEditor;
let runner: Runner<Requests> | undefined;
let isOnScreen = true;

/** Opens the exercise that the address names. */
function open(): void {
  if (runner) setUnfinished(exercise.id, false);
  stop();
  exercise = EXERCISES.find(({ id }) => `#${id}` === location.hash) ?? EXERCISES[0];
  showExercise(exercise, EXERCISES);
  timeButton.hidden = exercise.isDescription ?? false;
  const draft = loadDraft(exercise.id);
  saved.textContent = draft === undefined ? '' : 'Your draft';
  editor?.destroy();
  editor = new CodeEditor(part('editor'), draft ?? exercise.starter, (text) => {
    const isSaved = saveDraft(exercise.id, text);
    saved.textContent = isSaved ? 'Draft saved' : 'This browser cannot save your draft';
  });
  if (draft !== undefined && wasUnfinished(exercise.id)) {
    showProblem({ message: 'The last run of this draft never finished. Press Run to try again.' });
  } else {
    // One who arrives to a paused page should see a full picture.
    void run(player.paused ? 60 : 0);
  }
}

function stop(): void {
  runner?.stop();
  runner = undefined;
  showProblem();
  showResults();
  screen.transferFromImageBitmap(null);
  part('time').textContent = 'Not running';
  part('alive').textContent = '';
}

async function run(framesToSkip = 0): Promise<void> {
  stop();
  editor.mark();
  part('time').textContent = 'Starting';
  const { id } = exercise;
  const source = editor.text;
  const worker = new Worker(new URL('worker.ts', import.meta.url), { type: 'module' });
  const patience = exercise.isDescription ? PATIENCE.withShaders : PATIENCE.plain;
  const mine = (runner = new Runner<Requests>(worker, patience, (problem, isEndless) => {
    runner = undefined;
    setUnfinished(id, isEndless);
    showProblem(problem);
    editor.mark(problem);
    part('time').textContent = 'Stopped';
  }));

  await mine.ask('open');
  setUnfinished(id, true);
  showResults(await mine.ask('load', source, id));
  canvas.classList.toggle('uses-pointer', await mine.ask('start'));
  await drawFrame(mine, Array(framesToSkip).fill(STEP));
  setUnfinished(id, false);

  for (let last = await nextFrame(), now; (now = await nextFrame()), runner === mine; last = now) {
    const dt = player.take(Math.min((now - last) / 1000, LONGEST_FRAME));
    if (dt > 0 && (isOnScreen || player.paused)) await drawFrame(mine, [dt]);
  }
}

async function drawFrame(from: Runner<Requests>, steps: number[]): Promise<void> {
  const width = Math.max(Math.round(canvas.clientWidth * devicePixelRatio), 3);
  const { picture, time, status } = await from.ask(
    'frame',
    steps,
    width,
    Math.round(width / 1.5),
    readPointer(),
  );
  screen.transferFromImageBitmap(picture);
  part('time').textContent = `${time.toFixed(3)} s`;
  part('alive').textContent = status;
}

function nextFrame(): Promise<number> {
  return new Promise(requestAnimationFrame);
}

function startOver(): void {
  editor.text = exercise.starter;
  void run();
}

function timeIt(): void {
  openBenchmark('class', exercise.id, editor.text).catch((error) =>
    showProblem({ message: messageOf(error) }),
  );
}

const runButton = button('Run', () => void run(), 'Ctrl+Enter');
const overButton = button('Start over', startOver, 'Undo brings your text back');
const timeButton = button('Time it', timeIt, 'Takes this class to the benchmark');
timeButton.id = 'benchmark';
runButton.id = 'run';
overButton.id = 'start-over';
part('code-tools').append(runButton, overButton, timeButton, saved);
part('picture-tools').append(player.playButton, player.stepButton);

onRunKey(document.documentElement, () => void run());
new IntersectionObserver((entries) => (isOnScreen = entries.at(-1)!.isIntersecting)).observe(
  canvas,
);
addEventListener('hashchange', open);
open();
