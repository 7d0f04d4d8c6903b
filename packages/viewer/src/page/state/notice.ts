import { signal } from '@preact/signals';

/** The latest message for the user. */
export const notice = signal<{ readonly text: string; readonly isError: boolean }>();

export function tell(text: string): void {
  notice.value = { text, isError: false };
}

export function warn(error: unknown): void {
  notice.value = { text: error instanceof Error ? error.message : String(error), isError: true };
}
