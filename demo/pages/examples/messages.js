import { MessageBox } from '/dist/mullion.js';

const draft = document.querySelector('#draft');

document.querySelector('#rename').onclick = async () => {
  const name = await MessageBox.prompt('Name', {
    value: draft.value,
  });
  if (name) draft.value = name;
};

document.querySelector('#discard').onclick = async () => {
  const isSure = await MessageBox.confirm(
    `Discard “${draft.value}”?`,
    { danger: true },
  );
  if (isSure) draft.value = 'Untitled draft';
};
