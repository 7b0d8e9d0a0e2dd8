/** Keeps the whole page, so that it works offline after one visit. */

import { type PrecacheEntry, precacheAndRoute } from "workbox-precaching";

/** Filled in by build/offline.ts. */
declare const PRECACHED_FILES: PrecacheEntry[];

declare const clients: { claim(): Promise<void> };

precacheAndRoute(PRECACHED_FILES, { ignoreURLParametersMatching: [/./] });

// A newer version waits until the old one's tabs are closed, since they still load its files.
addEventListener("activate", () => void clients.claim());
