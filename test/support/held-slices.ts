// Work that goes on in slices waits for a message between them, so a test can stop it there.
const { postMessage } = MessagePort.prototype;

afterEach(() => (MessagePort.prototype.postMessage = postMessage));

/** Holds every next slice until the function that this returns is called. */
export function holdSlices() {
  const held = [];
  MessagePort.prototype.postMessage = function (message) {
    held.push(() => postMessage.call(this, message));
  };
  return () => {
    MessagePort.prototype.postMessage = postMessage;
    for (const post of held.splice(0)) post();
  };
}

/** Takes longer than a slice. */
export function outlastSlice() {
  for (const end = performance.now() + 30; performance.now() < end;);
}
