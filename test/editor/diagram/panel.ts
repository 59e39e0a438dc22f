import type { Locator } from 'playwright-core';
import { eventually } from '../support/editor';
import type { Editor } from '../support/editor';

/** The diagram panel, as a user sees it. */
export class Panel {
  constructor(private readonly editor: Editor) {}

  get page() {
    return this.editor.webview();
  }

  get canvas() {
    return this.page.locator('.canvas');
  }

  get details() {
    return this.page.getByRole('complementary', { name: 'Selection' });
  }

  box(name: string) {
    return this.canvas.locator(`.box[aria-label=${JSON.stringify(name)}]`);
  }

  head(name: string) {
    return this.box(name).locator('.name > tspan:first-child, .name:not(:has(tspan))');
  }

  row(box: string, name: string) {
    return this.box(box).locator(`.box-row:has(.attribute-type:text-is(${JSON.stringify(name)}))`);
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async chooseFromMenu(item: string) {
    await this.button('More').click();
    await this.page.getByRole('menu').getByText(item).click();
  }

  async openDetails() {
    if (!(await this.details.isVisible())) await this.button('Details').click();
    await this.fitted();
  }

  /** Waits until the picture has followed a change of the canvas's size. */
  async fitted() {
    await this.editor.page.waitForTimeout(500);
    await this.settled();
  }

  /** The names of the boxes that are not wholly on the canvas. */
  cutOff() {
    return this.canvas.evaluate((canvas) => {
      const room = canvas.getBoundingClientRect();
      return [...canvas.querySelectorAll('.box')]
        .filter((box) => {
          const { left, right, top, bottom } = box.querySelector('.frame')!.getBoundingClientRect();
          return left < room.left || right > room.right || top < room.top || bottom > room.bottom;
        })
        .map((box) => box.getAttribute('aria-label'));
    });
  }

  async choose(list: string, label: string) {
    await this.page.getByRole('combobox', { name: list }).selectOption({ label });
    await this.settled();
  }

  /** Waits for a picture, or for the message that there is nothing to draw. */
  async settled() {
    await this.page.locator('body[aria-busy=false]').waitFor();
  }

  /** The first line of each box's head, sorted. */
  async names() {
    return this.canvas
      .locator('.node > .name')
      .evaluateAll((heads) => heads.map((head) => head.firstChild!.textContent).sort());
  }

  async shows(name: string) {
    await eventually(() => this.names()).toContain(name);
    await this.settled();
  }

  camera() {
    return this.canvas.locator('.camera').getAttribute('transform');
  }

  /** Clicks a line where it is drawn. The middle of its bounds may be empty. */
  async clickLine(line: Locator) {
    const position = await line.locator('.halo').evaluate((path: SVGPathElement) => {
      const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM()!);
      const canvas = path.ownerSVGElement!.getBoundingClientRect();
      return { x: x - canvas.x, y: y - canvas.y };
    });
    await this.canvas.click({ position });
  }

  /** The smallest text in pixels of the screen, and the texts that lie over another or stick out of their box. */
  legibility() {
    return this.canvas.evaluate((canvas) => {
      const texts = [...canvas.querySelectorAll('text')].filter((text) => text.textContent!.trim() !== '');
      const areas = texts.map((text) => text.getBoundingClientRect());
      const overlap = (a: DOMRect, b: DOMRect) =>
        a.left + 1 < b.right && b.left + 1 < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
      const sticksOut = (text: Element, area: DOMRect) => {
        const frame = text.closest('.node')?.parentElement!.querySelector('.frame')!.getBoundingClientRect();
        return frame !== undefined && (area.left < frame.left || area.right > frame.right);
      };
      const sizeOf = (text: SVGTextElement) =>
        parseFloat(getComputedStyle(text.lastElementChild ?? text).fontSize) * text.getScreenCTM()!.a;
      return {
        smallestText: Math.min(...texts.map(sizeOf)),
        clashes: texts
          .filter(
            (text, at) =>
              sticksOut(text, areas[at]!) ||
              areas.some((other, otherAt) => otherAt !== at && overlap(areas[at]!, other)),
          )
          .map((text) => text.textContent),
      };
    });
  }
}
