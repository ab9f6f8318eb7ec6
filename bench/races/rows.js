// The seeded data. The runner and every page generate the same rows from it.

export const columns = [
  { field: 'id', type: 'int' },
  { field: 'name', type: 'string' },
  { field: 'city', type: 'string' },
  { field: 'amount', type: 'number' },
  { field: 'score', type: 'number' },
  { field: 'joined', type: 'date' },
  { field: 'active', type: 'boolean' },
  { field: 'team', type: 'string' },
  { field: 'quantity', type: 'int' },
  { field: 'code', type: 'string' },
];

const words = (text) => text.split(' ');
const givenNames = words(
  'Ada Ágnes Amélie André Åsa Björn Carmen Çelik Chloé Dmitri Élodie Emma Farah Grace Hana Íñigo Ivan José ' +
    'Jürgen Kofi Léa Łukasz Maria María Noah Noémie Olga Ömer Øystein Priya Quinn René Søren Šárka Tomás ' +
    'Uma Victor Wei Yusuf Zoë',
);
const syllables = words(
  'al an bar ber bö ca ché da del dé er fa fer gar gó han in jo ka kov la lin lü ma mar mé na ni ño ol ' +
    'pe qui ra ri ro sa sen son ström ta ton ul va vic wa ya ze é',
);
const particles = ['de ', 'van ', 'von ', "d'", 'Mc', 'al-'];
const cities = words(
  'Accra Berlin Bogotá Cairo Delhi Kraków Lagos Lima Lisbon Malmö Montréal Osaka Oslo Paris Perth Zürich',
);
const teams = words('Design Finance Legal Operations Research Sales Support Training');

/** Numbers in [0, 1) from Marsaglia's xorshift32. */
function seededRandom(seed) {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Rows as a JSON reply would give them: plain objects, with dates as ISO text. */
export function generateRows(count, rowsBefore = 0) {
  const random = seededRandom(0x2f6e2b1 + rowsBefore);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  const days = Array.from({ length: 9000 }, (_, day) =>
    new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 10),
  );

  function name() {
    const stem = pick(syllables) + pick(syllables) + pick(syllables);
    const particle = random() < 0.1 ? pick(particles) : '';
    // join() gives a flat string. `+` gives a rope, which the first grid to read it would pay to flatten.
    const text = [pick(givenNames), ' ', particle, stem[0].toUpperCase(), stem.slice(1)].join('');
    const style = random();
    return style < 0.1 ? text.toLowerCase() : style < 0.15 ? text.toUpperCase() : text;
  }

  return Array.from({ length: count }, (_, index) => ({
    id: rowsBefore + index + 1,
    name: name(),
    city: pick(cities),
    amount: (below(100_000_000) - 20_000_000) / 100,
    score: below(1000) / 10,
    joined: pick(days),
    active: random() < 0.5,
    team: pick(teams),
    quantity: below(500),
    code: `X${below(36 ** 6).toString(36)}`,
  }));
}
