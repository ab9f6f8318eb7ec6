<script setup lang="ts">
import { reactive } from 'vue';
import 'mullion/checkbox';
import 'mullion/number-field';
import 'mullion/text-field';

const values = reactive({ code: 'a', age: 5 as number | null, agreed: false });
</script>

<template>
  <mu-text-field v-model="values.code" label="Code" />
  <mu-number-field v-model="values.age" label="Age" step="2" />
  <mu-checkbox v-model="values.agreed" label="Agreed" />
  <button @click="Object.assign(values, { code: 'z', age: null, agreed: false })">Reset</button>
  <output id="values">{{ JSON.stringify(values) }}</output>
</template>
