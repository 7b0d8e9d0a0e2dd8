import { type Signal, signal } from "@preact/signals";
import { attempt } from "../program/attempt.js";

/** The values that each preference may take. The first is the default. */
const choices = {
  theme: ["system", "light", "dark"],
  stride: ["into", "instruction"],
  /** Steps a second. */
  speed: [3, 1, 10, 60],
  stackView: ["full", "simple"],
  heapView: ["structure", "address"],
  showTables: [true, false],
  showGarbage: [true, false],
  showWelcome: [true, false],
} as const;

export type PreferenceValues = {
  -readonly [Name in keyof typeof choices]: (typeof choices)[Name][number];
};
export type Preferences = Signal<PreferenceValues> & {
  remember?(change: Partial<PreferenceValues>): void;
};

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

/** A choice of the user's. What a link sets goes straight to the signal, and is not remembered. */
export function prefer(preferences: Preferences, change: Partial<PreferenceValues>): void {
  preferences.value = { ...preferences.value, ...change };
  preferences.remember?.(change);
}

/** Preferences that last between visits, where the browser allows it. */
export function storedPreferences(): Preferences {
  const stored = () => attempt(() => JSON.parse(localStorage[key])) ?? {};
  const preferences = createPreferences(stored());
  preferences.remember = (change) => {
    const record = { version, ...createPreferences(stored()).value, ...change };
    attempt(() => localStorage.setItem(key, JSON.stringify(record)));
  };
  return preferences;
}
