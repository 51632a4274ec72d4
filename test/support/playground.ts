import { compareImages } from "@burin/raster/core";
import { decode } from "fast-png";

/** Drives the playground on a page, as a user would. */
export class Visitor {
  constructor(page, address) {
    Object.assign(this, { page, address });
  }

  async visit(query) {
    await this.page.goto(this.address + query);
    await this.settled();
  }

  /** Until nothing is being opened, and the picture has been measured. */
  async settled() {
    await this.page.waitForSelector('main[aria-busy="false"] #picture[aria-busy="false"]');
  }

  /** The stage, without its captions and buttons. */
  async picture() {
    await this.settled();
    const { x, y, width, height } = await this.page.locator("#picture").boundingBox();
    return imageOf(
      await this.page.screenshot({ clip: { x: x + 4, y: y + 90, width: width - 8, height: height - 140 } }),
    );
  }

  /** One for each side. */
  async captions() {
    await this.settled();
    return this.page.locator("#captions output").allTextContents();
  }

  /** A string chooses, a boolean checks, and a number slides. */
  async set(label, value) {
    const role = { string: "combobox", boolean: "checkbox", number: "slider" }[typeof value];
    const control = this.page.getByRole(role, { name: label, exact: true });
    if (typeof value === "string") await control.selectOption(value);
    else if (typeof value === "boolean") await control.setChecked(value);
    else await control.fill(String(value));
    await this.settled();
  }

  async press(name) {
    await this.page.getByRole("button", { name, exact: true }).click();
    await this.settled();
  }

  /** Gives the name and the bytes of what a button saves. */
  async save(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return [download.suggestedFilename(), Buffer.concat(await (await download.createReadStream()).toArray())];
  }

  async drop(name, bytes) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(
          new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], fileName),
        );
        return transfer;
      },
      [name, Buffer.from(bytes).toString("base64")],
    );
    await this.page.dispatchEvent("main", "drop", { dataTransfer });
    await this.page.waitForSelector('main[aria-busy="false"]');
  }

  /** The address, once it has caught up with what is shown. */
  async link() {
    await this.settled();
    await this.page.waitForTimeout(350);
    return new URL(this.page.url()).search;
  }
}

export function imageOf(png) {
  const { width, height, data, channels } = decode(png);
  const color = Uint8Array.from({ length: 4 * width * height }, (_, k) =>
    k % 4 === 3 ? 255 : data[channels * (k >> 2) + (k % 4)],
  );
  return { width, height, color };
}

export const changed = (before, after) => compareImages(before, after, { tolerance: 8 }).differingPixels;

export function countOf({ color }, test) {
  return color.filter((red, k) => k % 4 === 0 && test(red, color[k + 1], color[k + 2])).length;
}
