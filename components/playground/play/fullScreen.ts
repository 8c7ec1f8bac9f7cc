// A phone may give no element the screen, nor may an embed. There a popover fills what the page has.

export const stageOf = (inner: Element | null) =>
  inner?.closest("[data-enlarged]")?.querySelector<HTMLElement>("[data-stage]") ?? undefined;

export const isFull = (stage: HTMLElement) => stage.hasAttribute("popover") || document.fullscreenElement === stage;

export async function enterFullScreen(stage: HTMLElement): Promise<void> {
  try {
    await stage.requestFullscreen();
  } catch {
    stage.popover = "auto";
    stage.addEventListener("toggle", function closed(event) {
      if (event.newState === "open") return;
      stage.popover = null;
      stage.removeEventListener("toggle", closed);
      stage.dispatchEvent(new Event("fullscreenchange"));
    });
    stage.showPopover();
    stage.dispatchEvent(new Event("fullscreenchange"));
  }
}

export function leaveFullScreen(stage: HTMLElement): void {
  if (document.fullscreenElement === stage) document.exitFullscreen();
  else if (stage.matches("[popover]")) stage.hidePopover();
}
