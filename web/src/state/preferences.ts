import { type Signal, signal } from "@preact/signals";

/** The values that each preference may take. The first is the default. */
const choices = {
  theme: ["system", "light", "dark"],
  stride: ["into", "instruction"],
  /** Steps a second. */
  speed: [3, 1, 10, 60],
  stackView: ["full", "simple"],
  showTables: [true, false],
} as const;

type Values = { -readonly [Name in keyof typeof choices]: (typeof choices)[Name][number] };
export type Preferences = Signal<Values>;

export const speeds = choices.speed.toSorted((a, b) => a - b);

const key = "fool:preferences";
const version = 1;

/** Takes from `stored` whatever is valid, and the defaults for the rest. */
export function createPreferences(stored: Record<string, unknown> = {}): Preferences {
  const entries = Object.entries(choices).map(([name, values]) => [
    name,
    values.find((value) => value === stored[name]) ?? values[0],
  ]);
  return signal(Object.fromEntries(entries));
}

export function prefer(preferences: Preferences, change: Partial<Values>): void {
  preferences.value = { ...preferences.value, ...change };
}

/** Preferences that last between visits, where the browser allows it. */
export function storedPreferences(): Preferences {
  const preferences = createPreferences(attempt(() => JSON.parse(localStorage[key])) ?? {});
  preferences.subscribe((values) =>
    attempt(() => localStorage.setItem(key, JSON.stringify({ version, ...values }))),
  );
  return preferences;
}

/** Storage that is blocked, full or damaged only means that the defaults apply. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
