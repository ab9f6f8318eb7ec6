/** Runs in a page, before axe does: halfway through a fade, text has too little contrast. */
export function endAnimations() {
  const roots = [document];
  for (const root of roots) {
    for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot);
    for (const animation of root.getAnimations())
      if (animation.effect.getComputedTiming().endTime !== Infinity) animation.finish();
  }
}
