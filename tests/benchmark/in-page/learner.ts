// A learner with no reaction time. Acting from inside the page keeps the driver out of the times.

const PATIENCE_MILLISECONDS = 60_000;

/** Waits for a change to the page that makes `find` give something. */
function until<Found>(find: () => Found | null | undefined | false): Promise<Found> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`Never found: ${find}`)),
      PATIENCE_MILLISECONDS,
    );
    const observer = new MutationObserver(look);
    function look(): void {
      const found = find();
      if (!found) return;
      observer.disconnect();
      clearTimeout(timer);
      resolve(found);
    }
    observer.observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    look();
  });
}

/** Lets the widget render what has just been done to it. */
function yieldToPage(): Promise<void> {
  return new Promise((done) => setTimeout(done));
}

function press(widget: Element, name: string): void {
  const buttons = [...widget.querySelectorAll('button')];
  buttons.find(({ textContent }) => textContent.trim() === name)!.click();
}

/** One edit, as Ctrl+A and Ctrl+V make. `insertText` would lay the page out many times a line. */
function pasteOver(editor: HTMLElement, code: string): void {
  const modifier = /Mac/.test(navigator.platform) ? 'metaKey' : 'ctrlKey';
  editor.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', [modifier]: true }));
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', code);
  editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
}

async function write(selector: string, code: string): Promise<HTMLElement> {
  const field = await until(() =>
    document
      .querySelector(selector)
      ?.querySelector<HTMLElement>('textarea:read-write, .cm-content'),
  );
  field.focus();
  if (field instanceof HTMLTextAreaElement) {
    field.select();
    document.execCommand('insertText', false, code);
  } else {
    pasteOver(field, code);
  }
  await yieldToPage();
  return document.querySelector<HTMLElement>(selector)!;
}

/** Runs code in the first example. Gives the time since navigation began when `result` shows. */
export async function runCode(code: string, result: string): Promise<number> {
  const example = await write('.example', code);
  press(example, 'Run');
  await until(() => example.querySelector(':scope > .console')?.textContent.includes(result));
  return performance.now();
}

export function runExample(number: number): Promise<number> {
  return runCode(`${number} + 1`, `[1] ${number + 1}`);
}

/** Gives the time since navigation began when the answer passes. */
export async function solve(id: string, answer: string): Promise<number> {
  const exercise = await write(`#${id}`, answer);
  press(exercise, 'Check');
  await until(() => exercise.dataset.state === 'checking');
  await until(() => exercise.dataset.state === 'passed');
  return performance.now();
}

/** Gives the sum of the layout shifts so far. */
export function layoutShift(): number {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  const shifts = observer.takeRecords() as unknown as { value: number }[];
  return shifts.reduce((sum, { value }) => sum + value, 0);
}
