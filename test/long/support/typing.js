// Typing into the code editors of the playground and the lessons.

export async function pressWithControl(page, key) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

/** Pastes `source` over all the code in the page's editor. */
export async function replaceCode(page, source) {
  await page.focus('.cm-content');
  await pressWithControl(page, 'a');
  await page.$eval(
    '.cm-content',
    (editor, source) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', source);
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    source,
  );
}
