/** Keeps the whole page, so that it works offline after one visit. */

import { matchPrecache, type PrecacheEntry, precacheAndRoute } from "workbox-precaching";
import { registerRoute } from "workbox-routing";

/** Filled in by build/offline.ts. */
declare const PRECACHED_FILES: PrecacheEntry[];

declare const clients: { claim(): Promise<void> };

const patienceMilliseconds = 2000;
const folder = new URL(".", location.href).pathname;

/** The network comes first, so that a reload brings the newest version, but only while it works. */
async function newestPage(request: Request): Promise<Response> {
  const kept = await matchPrecache("index.html");
  if (!kept) return fetch(request);
  const fresh = async () => {
    const response = await fetch(request);
    // A server may also stall after its headers.
    await response.clone().arrayBuffer();
    return response.status >= 400 ? kept : response;
  };
  const late = new Promise<Response>((resolve) => setTimeout(resolve, patienceMilliseconds, kept));
  return Promise.race([fresh().catch(() => kept), late]);
}

registerRoute(
  ({ request, url }) =>
    request.mode === "navigate" && [folder, `${folder}index.html`].includes(url.pathname),
  ({ request }) => newestPage(request),
);
precacheAndRoute(PRECACHED_FILES);

addEventListener("activate", () => void clients.claim());
