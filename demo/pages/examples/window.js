const button = document.querySelector('#browse');
const airports = document.querySelector('#airports');

button.addEventListener('click', () => airports.show());
