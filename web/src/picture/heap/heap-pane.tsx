import { useComputed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Loaded } from "../../state/machine.js";
import { prefer } from "../../state/preferences.js";
import { latestReference, type Still } from "../../state/still.js";
import { useStore } from "../../state/store.js";
import { formatNumber } from "../../ui/format.js";
import { Pane, Placeholder } from "../../ui/pane.js";
import { Switch } from "../../ui/switch.js";
import { rowGap } from "../geometry/grid.js";
import { Pager } from "../pager.js";
import type { PictureModel } from "../picture-model.js";
import { WordList } from "../word-list.js";
import { CollectionBar } from "./collection-bar.js";
import { HeapArrows } from "./heap-arrows.js";
import type { HeapLayout } from "./heap-layout.js";
import { ObjectBands } from "./object-bands.js";
import { TableBox } from "./table-box.js";

const managementTexts = {
  collected: "Objects appear here as they are made, until the collector frees them.",
  counted: "Objects and arrays appear here, each with a count of the references to it.",
  "never-freed": "Objects appear here as they are made. Nothing is ever freed.",
};

function emptyText(still: Still | null, loaded: Loaded | null): string {
  if (loaded?.heapless) return "This run makes no objects.";
  if (still?.snapshot.next === null) return "The heap is empty.";
  return managementTexts[still?.snapshot.heap.management ?? "collected"];
}

export function HeapPane({ model }: { model: PictureModel }) {
  const { machine, preferences, still } = useStore();
  const counts = useComputed(() => {
    const heap = still.value?.snapshot.heap;
    if (!heap?.allocated) return "";
    const freed = heap.freed > 0 ? `, ${formatNumber(heap.freed)} freed` : "";
    return `${formatNumber(heap.live)} in memory${freed}`;
  });
  const tools = (
    <>
      <span class="counts">{counts}</span>
      <Switch
        label="Tables"
        hint="Show the dispatch tables"
        checked={preferences.value.showTables}
        onChange={(showTables) => prefer(preferences, { showTables })}
      />
    </>
  );
  return (
    <Pane name="Heap" tools={!machine.loaded.value?.heapless && tools}>
      <div class="surface">
        <Boxes model={model} />
      </div>
      <ObjectPager />
      <CollectionBar />
    </Pane>
  );
}

/** The object that the last step touched, or else the one that the running call has turned to. */
function focusOf({ objects }: HeapLayout, { changes }: Still, turnedTo: number | null) {
  const touched = objects.findLast(
    ({ object: { address, words } }) =>
      changes.newObjects.has(address) ||
      changes.counts.has(address) ||
      words.some((word) => changes.words.has(word.address)),
  );
  return touched ?? objects.find(({ object }) => object.address === turnedTo);
}

function Boxes({ model }: { model: PictureModel }) {
  const store = useStore();
  const { machine } = store;
  const still = store.still.value;
  const layout = model.heap.value;
  const { objects, tables } = layout;
  const { boxes, height } = layout.placement;
  const lastHeld = useRef<number | null>(null);
  useLayoutEffect(() => {
    const held = still && latestReference(still);
    const turned = machine.view.peek()?.leapt || held !== lastHeld.current;
    lastHeld.current = held;
    const focus = still && focusOf(layout, still, turned ? held : null);
    const box = boxes.get(focus?.key ?? "");
    if (!box) return;
    const bottom = box.y + Math.min(box.height, model.heapViewport.height.peek() - 2 * rowGap);
    model.heapViewport.reveal(box.y, bottom, rowGap);
  }, [still?.snapshot, model.heapViewport.height.value]);

  const top = still?.snapshot.frames[0]?.words.slice(-2);
  const tableInUse = top?.findLast(
    ({ kind, role }) => kind === "table" && role === "temporary",
  )?.raw;
  return (
    <>
      <WordList
        label="Objects"
        viewport={model.heapViewport}
        height={height}
        empty={boxes.size === 0}
        addresses={() =>
          objects.flatMap(({ object }) => object.words.map(({ address }) => address))
        }
      >
        {tables.map((item) => {
          const box = boxes.get(item.key);
          return (
            box && (
              <TableBox
                key={item.key}
                item={item}
                box={box}
                consulted={item.table.address === tableInUse}
              />
            )
          );
        })}
        {still && <ObjectBands layout={layout} still={still} />}
        {still && <HeapArrows layout={layout} still={still} />}
      </WordList>
      {boxes.size === 0 && <Placeholder>{emptyText(still, machine.loaded.value)}</Placeholder>}
    </>
  );
}

function ObjectPager() {
  const { machine, transport, still } = useStore();
  const { heapPages } = machine.page.value;
  const heap = still.value?.snapshot.heap;
  const next = heap?.nextAddress ?? null;
  const turn = (pages: number[]) => () => transport.turnPage({ heapPages: pages });
  return (
    <Pager
      text={`${heap?.objects.length} objects from address ${heap?.objects[0]?.start ?? 0}`}
      up={{
        label: "Lower addresses",
        turn: heapPages.length > 1 ? turn(heapPages.slice(0, -1)) : null,
      }}
      down={{ label: "Higher addresses", turn: next === null ? null : turn([...heapPages, next]) }}
    />
  );
}
