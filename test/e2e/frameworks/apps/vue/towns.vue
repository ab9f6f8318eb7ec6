<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import 'mullion/data-grid';

const towns = reactive([
  { id: 1, town: 'Örebro', zip: '07020' },
  { id: 2, town: 'Aalen', zip: '73430' },
]);
const rows = computed(() => towns.map((town) => ({ ...town })));
const clicks = ref<unknown[]>([]);
</script>

<template>
  <mu-data-grid
    id="towns"
    :data="rows"
    editing="cell"
    @mu-item-click="clicks.push($event.detail.record.get('town'))"
  >
    <mu-column field="town" flex="1" editable />
    <mu-column field="zip" sortable="false" />
  </mu-data-grid>
  <mu-data-grid id="direct" :data="towns" :columns="['town']" />
  <button @click="towns.push({ id: 3, town: 'Bern', zip: '3000' })">Add</button>
  <button @click="towns[0].zip = '70210'">Correct</button>
  <output id="clicks">{{ clicks.join() }}</output>
</template>
