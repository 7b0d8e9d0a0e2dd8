import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { pageSize } from "../../state/machine.js";
import { prefer } from "../../state/preferences.js";
import { useStore } from "../../state/store.js";
import { Pane, Placeholder } from "../../ui/pane.js";
import { Segmented } from "../../ui/segmented.js";
import { useFollowing } from "../../ui/viewport.js";
import { wordHeight } from "../geometry/metrics.js";
import { Pager } from "../pager.js";
import type { PictureModel } from "../picture-model.js";
import { wordMarks } from "../word.js";
import { WordList } from "../word-list.js";
import { drawStack } from "./stack-drawing.js";
import { isVariable } from "./stack-layout.js";

export function StackPane({
  model,
  children,
}: {
  model: PictureModel;
  children: ComponentChildren;
}) {
  const { preferences } = useStore();
  const views = (
    <Segmented
      label="Detail"
      options={
        [
          ["simple", "Simple"],
          ["full", "Full"],
        ] as const
      }
      value={preferences.value.stackView}
      onChange={(stackView) => prefer(preferences, { stackView })}
    />
  );
  return (
    <Pane name="Stack" tools={views}>
      <div class="surface">
        <Frames model={model} />
        {children}
      </div>
      <FramePager />
    </Pane>
  );
}

function Frames({ model }: { model: PictureModel }) {
  const store = useStore();
  const displayed = store.displayed.value;
  const stack = model.stack.value;
  const { frames, words, height } = stack;
  const viewport = model.stackViewport;
  const view = store.machine.view.value;
  const phase = store.collection.phase.value;
  const news = useMemo(() => view && {}, [view?.news, view?.page.firstFrame, phase]);
  useFollowing(viewport, news, [height], () => {
    viewport.reveal(frames.findLast(({ preparing }) => preparing === null)?.top ?? 0, height);
    // A frame may be taller than the pane, and a step may write a variable of an older frame.
    const written = words.findLast(
      ({ word }) => isVariable(word) && displayed?.changes.words.has(word.address),
    );
    if (written) viewport.reveal(written.y - wordHeight, written.y + wordHeight / 2);
  });
  const pointFrame = (address: number | null) => {
    const range = frames.find(({ frame }) => frame.address === address)?.frame.range;
    store.pointed.value = range && store.machine.linked.value ? { range, inEditor: false } : null;
  };
  const marks =
    displayed && wordMarks(displayed, store.machine.watches.value, store.selectedWord.value);

  return (
    <>
      <WordList
        label="Frames"
        viewport={viewport}
        size={{ height: Math.max(height, viewport.height.value - 1) }}
        onFollow={model.follow}
        onPointFrame={pointFrame}
        empty={frames.length === 0}
        addresses={() => words.map(({ word }) => word.address)}
      >
        <svg class="drawing" role="none">
          {displayed && marks && drawStack(stack, displayed, marks)}
        </svg>
      </WordList>
      {(frames.length === 0 || displayed?.snapshot.step === 0) && (
        <Placeholder>
          Press <b>Step</b> or <b>Play</b>. Each call adds a frame here, and the stack grows
          downwards.
        </Placeholder>
      )}
    </>
  );
}

function FramePager() {
  const { machine, runControls, paced } = useStore();
  const { firstFrame } = machine.page.value;
  const snapshot = paced.details.value?.snapshot;
  const turn = (pages: number) => () =>
    runControls.turnPage({ firstFrame: firstFrame + pages * pageSize.frames });
  return (
    <Pager
      text={`Frames ${firstFrame + 1}–${firstFrame + (snapshot?.frames.length ?? 0)}, counted from the newest`}
      up={{ label: "Older frames", turn: snapshot?.moreFrames ? turn(1) : null }}
      down={{ label: "Newer frames", turn: firstFrame > 0 ? turn(-1) : null }}
    />
  );
}
