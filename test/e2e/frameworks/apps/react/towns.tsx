import { useState } from 'react';
import 'mullion/data-grid';

export function Towns() {
  const [towns, setTowns] = useState([
    { id: 1, town: 'Örebro', zip: '07020' },
    { id: 2, town: 'Aalen', zip: '73430' },
  ]);
  const [clicks, setClicks] = useState<string[]>([]);
  const [hasZip, setHasZip] = useState(true);
  return (
    <>
      <mu-data-grid
        data={towns}
        selection-mode="multi"
        rowHeight={30}
        onmu-item-click={({ detail }) => setClicks([...clicks, String(detail.record.get('town'))])}
      >
        <mu-column field="town" flex="1" />
        {hasZip && <mu-column field="zip" sortable="false" renderer={(zip) => `#${zip}`} />}
      </mu-data-grid>
      <button onClick={() => setTowns([...towns, { id: 3, town: 'Bern', zip: '3000' }])}>Add</button>
      <button onClick={() => setHasZip(false)}>Drop zip</button>
      <output id="clicks">{clicks.join()}</output>
    </>
  );
}
