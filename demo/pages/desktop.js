import { MessageBox, focusManager } from '/dist/mullion.js';
import { setAppearance } from './showcase/appearance.js';

const byId = (id) => document.getElementById(id);
const onClick = (id, act) => byId(id).addEventListener('click', act);
const tell = (text) => (byId('news').value = text);
const airports = byId('airports').querySelector('mu-data-grid');

focusManager.enable();
for (const each of document.querySelectorAll('mu-window')) focusManager.subscribe(each);
byId('ring').addEventListener('change', ({ target }) => focusManager.enable({ focusFrame: target.checked }));

for (const button of document.querySelectorAll('[data-shows]')) {
  button.addEventListener('click', () => byId(button.dataset.shows).show());
}

for (const button of document.querySelectorAll('[data-applies]')) {
  button.addEventListener('click', () => setAppearance({ muTheme: button.dataset.applies }));
}

airports.addEventListener(
  'mu-selection-change',
  () => (byId('remove').disabled = airports.selection.length === 0),
);

onClick('remove', async () => {
  const { selection } = airports;
  const what = selection.length === 1 ? selection[0].get('name') : `${selection.length} airports`;
  if (!(await MessageBox.confirm(`Remove ${what} from the list?`, { danger: true, okText: 'Remove' })))
    return;
  airports.focus();
  airports.store.remove(selection);
  tell(`Removed ${what}.`);
});

onClick('alert', () => MessageBox.alert(`The list has ${airports.store.count.toLocaleString()} airports.`));

onClick('prompt', async () => {
  const heading = await MessageBox.prompt('A new name for this window', {
    heading: 'Rename',
    value: byId('messages').heading,
  });
  if (heading) byId('messages').heading = heading;
});

onClick('choose', async () => {
  const field = await MessageBox.show('How should the airports be sorted?', {
    heading: 'Sort',
    icon: 'question',
    buttons: [
      { text: 'By state', value: 'state' },
      { text: 'By city', value: 'city' },
      { text: 'By name', value: 'name', variant: 'primary' },
    ],
  });
  if (field) airports.store.sort(field, 'ASC');
});

onClick('progress', async () => {
  const files = ['flights-200k.json', 'zipcodes.csv', 'birdstrikes.csv', 'movies.json', 'flights-20k.json'];
  const box = MessageBox.progress('Downloading five data sets', { cancelable: true });
  let bytes = 0;
  try {
    for (const [index, file] of files.entries()) {
      box.update(index / files.length, file);
      bytes += (await (await fetch(`data/${file}`, { signal: box.signal })).blob()).size;
      // From this machine the files come too fast to watch.
      await new Promise((resolve) => setTimeout(resolve, 400));
    }
    tell(`Downloaded ${(bytes / 1e6).toFixed(1)} MB.`);
  } catch (error) {
    tell(box.signal.aborted ? 'Cancelled.' : error.message);
  } finally {
    box.close();
  }
});
