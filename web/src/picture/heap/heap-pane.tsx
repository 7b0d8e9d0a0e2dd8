import { useComputed } from "@preact/signals";
import { Minus, Plus } from "lucide-preact";
import { ExportButton } from "../../export/export-button.js";
import { prefer } from "../../state/preferences.js";
import { useStore } from "../../state/store.js";
import { Button } from "../../ui/button.js";
import { formatNumber } from "../../ui/format.js";
import { Pane } from "../../ui/pane.js";
import { Segmented } from "../../ui/segmented.js";
import { Switch } from "../../ui/switch.js";
import { Pager } from "../pager.js";
import type { PictureModel } from "../picture-model.js";
import type { Camera } from "./camera.js";
import { CollectionBar } from "./collection-bar.js";
import { HeapSurface } from "./heap-surface.js";

const orders = [
  ["structure", "Structure"],
  ["address", "Address"],
] as const;

export function HeapPane({ model }: { model: PictureModel }) {
  const { machine, preferences, paced } = useStore();
  const { heapView, showTables, showGarbage } = preferences.value;
  const counts = useComputed(() => {
    const heap = paced.details.value?.snapshot.heap;
    if (!heap?.allocated) return "";
    const freed = heap.freed > 0 ? `, ${formatNumber(heap.freed)} freed` : "";
    return `${formatNumber(heap.live)} in memory${freed}`;
  });
  const hasObjects = !machine.loaded.value?.heapless;
  const tools = (
    <>
      <span class="counts">{counts}</span>
      <Segmented
        label="Order of the objects"
        options={orders}
        value={heapView}
        onChange={(heapView) => prefer(preferences, { heapView })}
      />
    </>
  );
  return (
    <Pane
      name="Heap"
      tools={
        <>
          {hasObjects && tools}
          <ExportButton />
        </>
      }
    >
      <div class="surface">
        <HeapSurface model={model} />
      </div>
      <ObjectPager model={model} />
      <CollectionBar />
      {hasObjects && (
        <div class="heap-tools">
          <Switch
            label="Tables"
            hint="Show the dispatch tables"
            checked={showTables}
            onChange={(showTables) => prefer(preferences, { showTables })}
          />
          <Switch
            label="Garbage"
            hint="Show the objects that the program can no longer reach"
            checked={showGarbage}
            onChange={(showGarbage) => prefer(preferences, { showGarbage })}
          />
          <Zoom camera={model.camera} />
        </div>
      )}
    </Pane>
  );
}

function Zoom({ camera }: { camera: Camera }) {
  const fits = camera.zoom.value === "fit";
  const small = { text: "", class: "quiet small" };
  return (
    <fieldset class="zoom" aria-label="Zoom">
      <Button label="Zoom out" icon={Minus} {...small} onClick={() => camera.zoomBy(0.8)} />
      <span>{Math.round(camera.scale.value * 100)}%</span>
      <Button label="Zoom in" icon={Plus} {...small} onClick={() => camera.zoomBy(1.25)} />
      <Button
        label="Fit"
        hint="Keep the whole heap in sight"
        class="quiet small"
        pressed={fits}
        onClick={() => {
          camera.zoom.value = fits ? "auto" : "fit";
        }}
      />
    </fieldset>
  );
}

function ObjectPager({ model }: { model: PictureModel }) {
  const { machine, runControls, paced } = useStore();
  const { heapPages } = machine.page.value;
  const heap = paced.details.value?.snapshot.heap;
  const next = heap?.nextAddress ?? null;
  const turn = (pages: number[]) => async () => {
    await runControls.turnPage({ heapPages: pages });
    const first = model.heap
      .peek()
      .objects.find(({ object }) => object.address >= (pages.at(-1) ?? 0));
    if (first) model.follow(first.object.address);
  };
  return (
    <Pager
      text={`${heap?.objects.length} objects: those in use, and others from address ${heapPages.at(-1)}`}
      up={{
        label: "Lower addresses",
        turn: heapPages.length > 1 ? turn(heapPages.slice(0, -1)) : null,
      }}
      down={{ label: "Higher addresses", turn: next === null ? null : turn([...heapPages, next]) }}
    />
  );
}
