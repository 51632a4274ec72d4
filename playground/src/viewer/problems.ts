import type { Problem } from "@burin/patches";
import { counted, element, section } from "../page/element.js";

const MOST_LISTED = 200;

/** What was skipped or repaired in a model. */
export class ProblemList {
  readonly #content = element("div");
  readonly panel = section("Problems", this.#content);
  #shown: string | undefined;

  /** The same problems leave it alone, and so scrolled to where it is. */
  show(problems: readonly Problem[]): void {
    const lines = problems.slice(0, MOST_LISTED).map(({ where, message }) => `${where}: ${message}`);
    if (problems.length > MOST_LISTED) lines.push(`And ${counted(problems.length - MOST_LISTED, "other")}.`);
    if (lines.join() === this.#shown) return;
    this.#shown = lines.join();
    this.#content.replaceChildren(
      lines.length > 0
        ? element("ul", { tabIndex: 0 }, ...lines.map((line) => element("li", {}, line)))
        : element("span", { className: "quiet" }, "None: nothing was skipped or repaired."),
    );
  }
}
