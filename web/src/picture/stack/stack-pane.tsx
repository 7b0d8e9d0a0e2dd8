import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { pageSize } from "../../state/machine.js";
import { prefer } from "../../state/preferences.js";
import { useStore } from "../../state/store.js";
import { Pane, Placeholder } from "../../ui/pane.js";
import { Segmented } from "../../ui/segmented.js";
import { Arrow } from "../arrow.js";
import { Pager } from "../pager.js";
import type { PictureModel } from "../picture-model.js";
import { WordList } from "../word-list.js";
import { FrameBoxes } from "./frame-box.js";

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
  const { frames, words, links, height } = stack;
  const viewport = model.stackViewport;
  useLayoutEffect(() => {
    viewport.reveal(frames.findLast(({ preparing }) => preparing === null)?.top ?? 0, height);
  }, [displayed?.snapshot, height, viewport.height.value]);

  return (
    <>
      <WordList
        label="Frames"
        viewport={viewport}
        size={{ height }}
        onFollow={model.follow}
        empty={frames.length === 0}
        addresses={() => words.map(({ word }) => word.address)}
      >
        {displayed && <FrameBoxes stack={stack} displayed={displayed} />}
        <svg class="arrows" aria-hidden="true">
          {links.map(({ kind, address, points }) => (
            <Arrow
              key={address}
              kind={kind}
              points={points}
              emphasis={address === store.selectedWord.value ? "strong" : "plain"}
            />
          ))}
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
  const { machine, runControls, displayed } = useStore();
  const { firstFrame } = machine.page.value;
  const snapshot = displayed.value?.snapshot;
  const turn = (pages: number) => () =>
    runControls.turnPage({ firstFrame: firstFrame + pages * pageSize.frames });
  return (
    <Pager
      text={`Frames ${firstFrame + 1}–${firstFrame + (snapshot?.frames.length ?? 0)} from the top`}
      up={{ label: "Older frames", turn: snapshot?.moreFrames ? turn(1) : null }}
      down={{ label: "Newer frames", turn: firstFrame > 0 ? turn(-1) : null }}
    />
  );
}
