/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  Object.assign(created, properties).append(...children);
  return created;
}

export function button(label: string, press: () => void, title = ""): HTMLButtonElement {
  const created = element("button", { type: "button", title }, label);
  created.addEventListener("click", press);
  return created;
}

export function section(heading: string, ...children: (Node | string)[]): HTMLElement {
  return element("section", { ariaLabel: heading }, element("h2", {}, heading), ...children);
}

/** Such as "1,024 triangles". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
