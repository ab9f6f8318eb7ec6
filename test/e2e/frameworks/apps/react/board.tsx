import { useState } from 'react';
import 'mullion/panel';

/** React makes every move itself, and refuses to move Anchor. */
export function Board() {
  const [lists, setLists] = useState<Record<string, string[]>>({
    left: ['Anchor', 'Buoy'],
    right: ['Cable'],
  });
  const [asked, setAsked] = useState(0);

  function onDrop(to: string, event: HTMLElementEventMap['mu-before-drop']) {
    event.preventDefault();
    setAsked(asked + 1);
    if (event.detail.kind !== 'widget') return;
    const { source, oldIndex, index } = event.detail;
    const next = structuredClone(lists);
    const [name] = next[source.id].splice(oldIndex, 1);
    next[to].splice(index, 0, name);
    if (name !== 'Anchor') setLists(next);
  }

  return (
    <>
      {Object.entries(lists).map(([id, names]) => (
        <mu-panel
          key={id}
          id={id}
          heading={id}
          dd-group="gear"
          onmu-before-drop={(event) => onDrop(id, event)}
        >
          {names.map((name) => (
            <p key={name}>{name}</p>
          ))}
        </mu-panel>
      ))}
      <button onClick={() => setLists({ left: [], right: [] })}>Clear</button>
      <output id="asked">{asked}</output>
    </>
  );
}
