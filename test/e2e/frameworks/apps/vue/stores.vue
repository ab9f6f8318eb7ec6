<script setup lang="ts">
import { reactive, ref } from 'vue';
import { Store, TreeStore, type Model } from 'mullion/core';
import 'mullion/data-grid';
import 'mullion/tree-view';

const state = reactive({
  pets: new Store({ data: reactive([{ id: 1, name: 'Rex' }]) }),
  kinds: new TreeStore({ data: reactive([{ text: 'Dogs', expanded: true, children: [{ text: 'Pugs' }] }]) }),
});
const chosen = ref<Model[]>([]);

function rename() {
  for (const pet of chosen.value) pet.set('name', 'Bo');
  state.pets.add(reactive({ id: 2, name: `Pet ${state.pets.count + 1}` }));
}
</script>

<template>
  <mu-data-grid
    id="pets"
    :store="state.pets"
    :columns="['name']"
    :selection="chosen"
    @mu-selection-change="chosen = $event.detail.selection"
  />
  <mu-tree-view :store="state.kinds" />
  <button @click="rename">Rename</button>
</template>
