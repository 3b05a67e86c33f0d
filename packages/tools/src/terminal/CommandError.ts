/** Misuse or a fault. The command prints the message, with no stack trace, and exits 2. */
export class CommandError extends Error {
  override name = 'CommandError';
}

/** What a caught value says, for the end of a sentence that names the file. */
export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
