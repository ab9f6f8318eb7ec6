import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Emitter } from '../../../core/index.js';
import { reportedIn } from '../../support/reported.js';

function listening(options, name = 'ping') {
  const emitter = new Emitter();
  const heard = [];
  const off = emitter.on(name, (event) => heard.push(event), options);
  return { emitter, heard, off, emit: (...events) => events.forEach((event) => emitter.emit(name, event)) };
}

test('a listener hears events until it is taken off', () => {
  const { heard, off, emit } = listening();
  emit(1, 2);
  off();
  emit(3);
  assert.deepEqual(heard, [1, 2]);
});

test('once hears one event, and a signal ends a subscription', () => {
  const once = listening({ once: true });
  once.emit(1, 2);
  const controller = new AbortController();
  const signalled = listening({ signal: controller.signal });
  signalled.emit(1);
  controller.abort();
  signalled.emit(2);
  const late = listening({ signal: controller.signal });
  late.emit(1);
  assert.deepEqual([once.heard, signalled.heard, late.heard], [[1], [1], []]);
});

test('delay makes each call late, buffer keeps the last, and taking off drops those that wait', (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const all = [listening({ delay: 10 }), listening({ buffer: 10 }), listening({ delay: 10 })];
  for (const { emit } of all) emit(1, 2);
  all[2].off();
  t.mock.timers.tick(9);
  assert.deepEqual(
    all.flatMap(({ heard }) => heard),
    [],
  );
  t.mock.timers.tick(1);
  assert.deepEqual(
    all.map(({ heard }) => heard),
    [[1, 2], [2], []],
  );
});

test('false vetoes an event only if its name starts with before', () => {
  const emitter = new Emitter();
  const heard = [];
  for (const name of ['beforesave', 'save']) {
    emitter.on(name, () => false);
    emitter.on(name, () => heard.push(name));
  }
  assert.deepEqual([emitter.emit('beforesave'), emitter.emit('save'), heard], [false, true, ['save']]);
});

test('suspended events are dropped, or queued until the last resume', () => {
  const { emitter, heard, emit } = listening();
  emitter.suspendEvents();
  emit(1);
  emitter.resumeEvents();
  emitter.suspendEvents({ queue: true });
  emitter.suspendEvents({ queue: true });
  emit(2, 3);
  emitter.resumeEvents();
  assert.deepEqual(heard, []);
  emitter.resumeEvents();
  assert.deepEqual(heard, [2, 3]);
});

test('relayed events carry a prefix, and their vetoes go back', () => {
  const source = new Emitter();
  const { emitter, heard } = listening({}, 'storeload');
  emitter.on('beforestoreload', () => false);
  const stop = emitter.relayEvents(source, ['load', 'beforeload'], 'store');
  source.emit('load', 1);
  assert.equal(source.emit('beforeload'), false);
  stop();
  source.emit('load', 2);
  assert.deepEqual(heard, [1]);
});

test('a listener that throws is reported, and the others still run', (t) => {
  const errors = reportedIn(t);
  const emitter = new Emitter();
  let calls = 0;
  emitter.on('ping', () => assert.fail('Broken'));
  emitter.on('ping', () => calls++);
  emitter.emit('ping');
  assert.deepEqual([errors, calls], [['Broken'], 1]);
});

test('a listener that is taken off during an event does not hear it', () => {
  const emitter = new Emitter();
  let calls = 0;
  emitter.on('ping', () => off());
  const off = emitter.on('ping', () => calls++);
  emitter.emit('ping');
  assert.equal(calls, 0);
});
