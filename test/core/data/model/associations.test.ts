import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store, defineModel } from '../../../../core/index.js';
import { restServer } from '../../../support/rest-server.js';

const ids = (records) => [...records].map(({ id }) => id);

async function blog(t, { reference = 'User', user = {}, writer, reversed } = {}) {
  const tables = {
    users: [
      { id: 1, name: 'Ada' },
      { id: 2, name: 'Bo' },
    ],
    posts: [
      { id: 10, userId: 1 },
      { id: 11, userId: 1 },
      { id: 12, userId: 2 },
    ],
  };
  const server = await restServer(t, tables);
  const definitions = [
    () => defineModel('User', { fields: ['id', 'name'], proxy: server.proxy('users', { writer }), ...user }),
    () =>
      defineModel('Post', {
        fields: ['id', 'title', { name: 'userId', reference }],
        proxy: server.proxy('posts'),
      }),
  ];
  const [User, Post] = reversed
    ? definitions
        .reverse()
        .map((define) => define())
        .reverse()
    : definitions.map((define) => define());
  return { User, Post, tables, server };
}

for (const reversed of [false, true]) {
  test(`both sides load lazily and once, with the ${reversed ? 'child' : 'parent'} defined first`, async (t) => {
    const { User, Post, server } = await blog(t, { reversed });
    const user = await User.load(1);
    await new Promise((resolve) => user.posts().on('load', resolve));
    assert.deepEqual(ids(user.posts()), [10, 11]);
    assert.deepEqual(server.requests[1].query, {
      filter: '[{"property":"userId","value":1,"exactMatch":true}]',
    });
    assert.equal(await user.posts().getAt(0).getUser(), user);
    const post = await Post.load(12);
    const [first, second] = await Promise.all([post.getUser(), post.getUser()]);
    assert.ok(first === second && first === (await post.getUser()) && first.get('name') === 'Bo');
    assert.deepEqual(server.log(), ['GET /users/1', 'GET /posts', 'GET /posts/12', 'GET /users/2']);
    assert.equal(await new Post().getUser(), null);
  });
}

test('an accessor names the model that is missing', () => {
  assert.throws(() => new (defineModel('Lonely', { hasMany: 'Ghost' }))().ghosts(), /no model "Ghost"/);
});

test('reads nested data to any depth, and keeps it out of the values', async () => {
  const Shop = defineModel('Shop', {
    fields: ['id'],
    hasMany: { model: 'Order', name: 'sales', associationKey: 'sold' },
  });
  defineModel('Order', { fields: ['id'], hasMany: 'Entry', belongsTo: 'Shop' });
  defineModel('Entry', { fields: ['id'], hasOne: 'Product' });
  defineModel('Product', { fields: ['id', 'name'] });
  const data = (name) => [{ id: 1, sold: [{ id: 2, entries: [{ id: 3, product: { id: 4, name } }] }] }];
  const shops = new Store({ model: Shop, data: data('Tea') });
  const order = shops.getAt(0).sales().getAt(0);
  const product = await order.entries().getAt(0).getProduct();
  assert.deepEqual(
    [shops.getAt(0).data, order.get('shop_id'), order.dirty, product.get('name')],
    [{ id: 1 }, 1, false, 'Tea'],
  );
  assert.equal(await order.getShop(), shops.getAt(0));
  shops.loadData(data('Green tea'));
  assert.equal(product.get('name'), 'Green tea');
});

test('a child gets its key when it is added, or when a new parent is saved', async (t) => {
  const { User, tables } = await blog(t);
  const user = new User({ name: 'Cy', posts: [{ title: 'Given' }] });
  const [post] = user.posts().add({ title: 'Added' });
  await assert.rejects(user.posts().sync(), /its User has no id yet/);
  await Promise.all([user.save(), post.save()]);
  await user.posts().sync();
  assert.deepEqual(
    tables.posts.slice(3).map(({ title, userId }) => [title, userId]),
    [
      ['Added', 101],
      ['Given', 101],
    ],
  );
  assert.equal(user.posts().add({})[0].get('userId'), 101);
});

test('a parent in the same store is created before its child', async (t) => {
  const tables = { nodes: [] };
  const server = await restServer(t, tables);
  const Node = defineModel('Node', {
    fields: ['id', { name: 'bossId', reference: 'Node' }],
    proxy: server.proxy('nodes', { batchActions: true }),
  });
  const store = new Store({ model: Node });
  const [child, boss] = store.add([{}, {}]);
  child.setBoss(boss);
  await store.sync();
  assert.deepEqual(
    [tables.nodes, ids(boss.bossNodes())],
    [
      [
        { id: 101, bossId: null },
        { id: 102, bossId: 101 },
      ],
      [102],
    ],
  );
});

test('a child that moves is updated, never destroyed, and goes back if that is rejected', async (t) => {
  const { User, tables } = await blog(t, { user: { hasMany: 'Post' } });
  const [ada, bo] = await Promise.all([User.load(1), User.load(2)]);
  await ada.posts().load();
  const [moved, returned] = ada.posts();
  ada.posts().remove(moved);
  bo.posts().add(moved);
  returned.setUser(bo);
  await bo.posts().load();
  assert.deepEqual([ids(ada.posts()), ids(bo.posts()).sort()], [[], [10, 11, 12]]);
  returned.reject();
  assert.deepEqual([ids(ada.posts()), ids(bo.posts()).sort()], [[11], [10, 12]]);
  await Promise.all([ada.posts().sync(), bo.posts().sync()]);
  assert.deepEqual(
    tables.posts.map(({ userId }) => userId),
    [2, 1, 2],
  );
});

test('setting the key takes a child from its parent, with the change still to sync', async (t) => {
  const { User, tables } = await blog(t, { user: { hasMany: 'Post' } });
  const ada = await User.load(1);
  await ada.posts().load();
  const post = ada.posts().getAt(0);
  post.set('userId', 2);
  await ada.posts().sync();
  assert.deepEqual([ids(ada.posts()), tables.posts[0].userId, (await post.getUser()).id], [[11], 2, 2]);
});

for (const [name, options, expected] of [
  ['unlinks a referring record', {}, [null, 1, 2]],
  ['destroys an owned record', { reference: { parent: 'User' } }, [1, 2]],
  ['destroys a record of a hasMany', { user: { hasMany: 'Post' } }, [1, 2]],
]) {
  test(`removing ${name}, unless that is rejected`, async (t) => {
    const { User, tables } = await blog(t, options);
    const posts = (await User.load(1)).posts();
    await posts.load();
    posts.remove(posts.getAt(1));
    posts.rejectChanges();
    posts.remove(posts.getAt(0));
    await posts.sync();
    assert.deepEqual(
      [tables.posts.map(({ userId }) => userId), ids(posts), posts.updatedRecords],
      [expected, [11], []],
    );
  });
}

test('erasing cascades to what a record owns, in the order that keys need', async (t) => {
  const owning = await blog(t, { reference: { parent: 'User' } });
  await (await owning.User.load(1)).erase();
  assert.deepEqual(owning.server.log().slice(2), ['DELETE /posts/10', 'DELETE /posts/11', 'DELETE /users/1']);
  const owned = await blog(t, { reference: { child: 'User' } });
  await (await owned.Post.load(12)).erase();
  assert.deepEqual(owned.server.log().slice(1), ['DELETE /posts/12', 'GET /users/2', 'DELETE /users/2']);
});

test('a role, an inverse and unique name the accessors', async (t) => {
  const { User, Post } = await blog(t, {
    reference: { type: 'User', role: 'author', inverse: 'bio', unique: true },
  });
  const bo = await User.load(2);
  const old = await bo.getBio();
  const bio = new Post();
  bo.setBio(bio);
  assert.deepEqual([old.id, old.get('userId'), bio.get('userId')], [12, null, 2]);
  assert.ok((await bio.getAuthor()) === bo && (await bo.getBio()) === bio);
});

test('takes its own foreignKey and primaryKey, and ignores rows of other owners', async (t) => {
  const tables = {
    lands: [{ id: 1, code: 'se' }],
    towns: [
      { id: 1, in: 'se' },
      { id: 2, in: 'no' },
    ],
  };
  const server = await restServer(t, tables, (request, _, apply) => ((request.query = {}), apply()));
  const keys = { foreignKey: 'in', primaryKey: 'code' };
  const Land = defineModel('Land', { hasMany: { model: 'Town', ...keys }, proxy: server.proxy('lands') });
  const Town = defineModel('Town', { belongsTo: { model: 'Land', ...keys }, proxy: server.proxy('towns') });
  const towns = (await Land.load(1)).towns();
  await towns.load();
  assert.deepEqual([ids(towns), (await (await Town.load(1)).getLand()).get('code')], [[1], 'se']);
});

test('writes associations inside their owner only when asked', async (t) => {
  const plain = await blog(t);
  await new plain.User({ name: 'Cy', posts: [{ title: 'A' }] }).save();
  assert.deepEqual(plain.server.requests[0].json, { name: 'Cy' });

  const { User, server } = await blog(t, { user: { hasMany: 'Post' }, writer: { writeAssociations: true } });
  const user = new User({ name: 'Cy', posts: [{ title: 'A' }, { id: 12, title: 'B' }] });
  await user.save();
  const posts = user.posts();
  assert.deepEqual(server.requests[0].json.posts, [
    { title: 'A', userId: null },
    { id: 12, title: 'B', userId: null },
  ]);
  posts.remove(posts.getAt(0));
  await user.save();
  await user.save();
  assert.deepEqual(
    server.requests.slice(1).map(({ json }) => ids(json.posts)),
    [[12]],
  );
  assert.deepEqual([posts.newRecords, posts.updatedRecords, posts.removedRecords], [[], [], []]);
});

test('does not nest a list that it has not loaded', async (t) => {
  const { User, server } = await blog(t, { writer: { writeAssociations: true } });
  const user = await User.load(1);
  user.set('name', 'Ada L.');
  await user.save();
  assert.deepEqual(server.requests[1].json, { id: 1, name: 'Ada L.' });
});

test('many to many keeps both sides in step, and never destroys', async (t) => {
  const tables = { members: [{ id: 1, clubs: [{ id: 5 }] }], clubs: [{ id: 5 }, { id: 6 }] };
  const server = await restServer(t, tables);
  const Member = defineModel('Member', {
    manyToMany: 'Club',
    proxy: server.proxy('members', { writer: { writeAssociations: true } }),
  });
  const Club = defineModel('Club', { proxy: server.proxy('clubs') });
  const member = await Member.load(1);
  const chess = Club.fromRow({ id: 6, members: [] });
  chess.members().add(member);
  member.clubs().remove(member.clubs().getById(5));
  assert.deepEqual([ids(member.clubs()), ids(chess.members())], [[6], [1]]);
  await member.clubs().sync();
  await member.save();
  assert.deepEqual([server.log(), ids(tables.members[0].clubs)], [['GET /members/1', 'PUT /members/1'], [6]]);
});
