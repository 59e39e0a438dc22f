import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { CLASSES, HBM, JAVA, hbm } from '../unit/hibernate/xml-projects';
import { eventually, openEditor } from './support/editor';
import type { Editor } from './support/editor';
import { clickAction, hoverOver, reset, rulesIn } from './support/gestures';

let editor: Editor;
beforeAll(async () => {
  editor = await openEditor({ files: { ...CLASSES, [HBM]: hbm('') } });
});
afterEach(({ task }) => reset(editor, task));
afterAll(() => editor.close());

test('a collection in hbm.xml that is not inverse shows its UPDATEs, and a click makes it inverse', async () => {
  await editor.openFile(HBM);
  await eventually(() => rulesIn(editor, HBM)).toEqual(['key-written-twice']);
  const hover = await hoverOver(editor, HBM, 'name="it|ems"', 'Show all SQL');
  expect(await hover.innerText()).toMatch(/update\sitems\sset\scart_id/);
  await editor.screenshot('hbm-hover');

  await clickAction(editor, HBM, '<s|et', /^Add inverse="true"/);
  await eventually(() => editor.textOf(HBM)).toBe(hbm());
  await eventually(() => rulesIn(editor, HBM)).toEqual([]);
  await hoverOver(editor, `${JAVA}/Cart.java`, '> it|ems', /inverse/);
});

test('F2 on a name in hbm.xml has a Java extension rename the getter, the setter and the field', async () => {
  // Like Eclipse's, it answers with one edit that spans all the uses.
  await editor.evaluate((vscode) => {
    vscode.languages.registerRenameProvider('java', {
      provideRenameEdits(document, position, newName) {
        const word = document.getText(document.getWordRangeAtPosition(position));
        const edit = new vscode.WorkspaceEdit();
        const text = document.getText().replace(new RegExp(`\\b${word}\\b`, 'g'), newName);
        edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
        return edit;
      },
    });
  });
  await editor.replaceText(HBM, 'name="cart"', 'name="cart" access="property"');
  await editor.openFile(HBM, 'name="ca|rt"');
  await editor.page.keyboard.press('F2');
  await editor.page.locator('input.rename-input:focus').fill('basket');
  await editor.page.keyboard.press('Enter');
  await eventually(() => editor.textOf(HBM)).toContain('name="basket"');
  const item = `${JAVA}/Item.java`;
  expect(await editor.textOf(item)).toBe(
    CLASSES[item].replace(/(?<=[gs]et)Cart/g, 'Basket').replaceAll('cart', 'basket'),
  );
});
