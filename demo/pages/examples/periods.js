const grid = document.querySelector('#rain');

document
  .querySelector('#print-rain')
  .addEventListener('click', () => grid.print());
