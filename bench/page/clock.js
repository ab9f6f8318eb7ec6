// Times a call up to the end of the first frame that shows its result.
//
// At 60 Hz every time would be rounded up to the next 16.7 ms, which hides the difference between fast grids
// and charges a whole tick for each requestAnimationFrame a grid waits on. So the browser runs with its frame
// rate limit off, and a frame starts as soon as one is asked for. The report gives the time of a frame with
// next to nothing in it, which is the least that any step can take.
//
// The clock is read in a top-priority task posted from requestAnimationFrame. That task runs straight after
// the frame's style, layout and paint, ahead of any timer or message of the grid, so the DOM it checks is the
// one just painted. The check comes after the reading, so the one that succeeds costs nothing; a grid that
// yields before it is done pays for an empty frame and a check each time. Rasterising happens on other threads
// and is not counted.

// Even with the limit off, Chromium waits a whole tick after a frame that draws nothing. One pixel that changes
// in every frame keeps a grid that needs several frames from paying for that.
const pixel = document.body.appendChild(document.createElement('div'));
pixel.style.cssText = 'position: fixed; inset: 0; width: 1px; height: 1px; z-index: 9999; contain: strict';
let frames = 0;

function afterNextFrame(read) {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      pixel.style.background = frames++ % 2 ? 'black' : 'gray';
      resolve(scheduler.postTask(read, { priority: 'user-blocking' }));
    });
  });
}

/** The milliseconds from `act` to the frame for which `isShown` holds, or null if none comes in time. */
export async function timeUntilShown(act, isShown, timeout) {
  const start = performance.now();
  act();
  for (;;) {
    const [elapsed, shown] = await afterNextFrame(() => [performance.now() - start, isShown()]);
    if (elapsed > timeout) return null;
    if (shown) return elapsed;
  }
}

/** Waits for the work a grid has put off, so that it is not charged to the next step. */
export async function settle(milliseconds) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 200 }));
}
