import type { JSX } from 'preact';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says why the last input was not taken. */
export function Problem({ message }: { message: string | undefined }): JSX.Element | null {
  return message === undefined ? null : (
    <p class="notice error" role="alert">
      {message}
    </p>
  );
}
