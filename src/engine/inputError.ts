/** A fault in what the planner supplied. Its message names the cause and is fit to show as it stands. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Goes by name, because an error loses its class on its way out of a worker. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && ['InputError', 'ClosedLanesError'].includes(error.name);
}
