const button = document.querySelector('#view');
const choice = document.querySelector('#choice');

button.addEventListener('mu-select', ({ detail }) => {
  choice.value = `You chose ${detail.value}.`;
});
