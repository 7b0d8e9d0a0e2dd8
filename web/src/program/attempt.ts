/** For the browser's storage, which may be blocked, full or damaged. Gives undefined if so. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
