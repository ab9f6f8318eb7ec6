import { defineModel, toast } from '/dist/mullion.js';

const Booking = defineModel('Booking', {
  fields: [
    'name',
    'email',
    { name: 'arrival', type: 'date' },
    { name: 'nights', type: 'int' },
  ],
  validators: {
    name: 'presence',
    email: 'email',
    nights: { type: 'range', min: 1, max: 28 },
  },
});

const booking = new Booking({
  name: 'Example Bakery',
  email: 'bakery@example.com',
  arrival: '2026-03-04',
  nights: 3,
});

const form = document.querySelector('#booking');
form.loadRecord(booking);
form.addEventListener('mu-submit', () =>
  toast(`Nights booked: ${booking.get('nights')}`),
);
