import { page } from "../page.js";

export function showMessage(text: string): void {
  page.message.hidden = false;
  page.messageText.textContent = text;
}

export function showError(error: unknown): void {
  // Babylon's scene loader wraps a reader's error in one that only repeats the file's name.
  if (error instanceof Error && "innerError" in error && error.innerError instanceof Error)
    showError(error.innerError);
  else showMessage(error instanceof Error ? error.message : String(error));
}

export function hideMessage(): void {
  page.message.hidden = true;
}
