/**
 * What each entry of this tab's history shows, so that Back, Forward and a reload bring it back.
 * The entry itself holds only a key: sessionStorage, unlike it, can be written as the page unloads.
 */

import { attempt } from "./attempt.js";
import { newId } from "./drafts.js";
import { readScene, type Scene, settingsOf } from "./scene.js";

const version = 1;
const prefix = "fool:visit:";
const latestKey = "fool:latest-visit";

export interface Visit {
  scene: Scene;
  draftId: string | null;
  welcome: boolean;
}

export class TabHistory {
  /** That of the visit on the screen, which is not the browser's entry just after Back. */
  #key = "";
  /** They serve Back and Forward where the storage is blocked or full. */
  readonly #visits = new Map<string, Visit>();

  /** Moves to the entry that the browser is at. Gives its visit, or null if it is a new one. */
  arrive(): Visit | null {
    this.#key = String(history.state?.visit ?? newId());
    history.replaceState({ visit: this.#key }, "");
    return this.#read(this.#key);
  }

  /** What this tab showed last, under any entry. */
  latest(): Visit | null {
    return this.#read(attempt(() => sessionStorage.getItem(latestKey)) ?? "");
  }

  push(fragment: string): void {
    this.#key = newId();
    history.pushState({ visit: this.#key }, "", addressWith(fragment));
  }

  dropFragment(): void {
    if (location.hash && history.state?.visit === this.#key) {
      history.replaceState(history.state, "", addressWith(""));
    }
  }

  record(visit: Visit): void {
    this.#visits.set(this.#key, visit);
    const { scene, ...rest } = visit;
    const { source, assembly } = scene.program;
    const record = { version, ...rest, source, assembly, settings: settingsOf(scene) };
    const store = () => {
      sessionStorage.setItem(latestKey, this.#key);
      sessionStorage.setItem(prefix + this.#key, JSON.stringify(record));
      return true;
    };
    if (attempt(store)) return;
    // Older visits make room. If that is not enough, no record is better than an outdated one.
    attempt(() => {
      const keys = Object.keys(sessionStorage).filter((key) => key.startsWith(prefix));
      for (const key of keys) sessionStorage.removeItem(key);
      store();
    });
  }

  #read(key: string): Visit | null {
    const stored = () => {
      const record = JSON.parse(sessionStorage.getItem(prefix + key) ?? "");
      if (record.version !== version) return null;
      const scene = readScene(record, (name) => record.settings[name] ?? null);
      return { scene, draftId: record.draftId, welcome: record.welcome };
    };
    return this.#visits.get(key) ?? attempt(stored) ?? null;
  }
}

const addressWith = (fragment: string) => location.href.replace(/#.*/, "") + fragment;
