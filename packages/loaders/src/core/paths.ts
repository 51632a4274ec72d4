/**
 * The path of a file that is named by one in `folder`, with forward slashes. Undefined unless the name is
 * relative and stays under that folder.
 */
export function pathUnder(folder: string, name: string): string | undefined {
  // Windows drops the blanks after two dots.
  if (/^[/\\]|[:\p{Cc}]|\.\. +[/\\]/u.test(name)) return undefined;
  const steps: string[] = [];
  for (const step of name.split(/[/\\]/)) {
    if (step === "..") {
      if (steps.pop() === undefined) return undefined;
    } else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.length > 0 ? folder + steps.join("/") : undefined;
}
