<!-- Only type-checked. -->
<template>
  <mu-data-grid class="wide" store="users" selection-mode="multi" row-height="30" />
  <mu-panel @mu-selection-change="$event.detail.count.toFixed()" />
  <!-- @vue-expect-error There is no such mode. -->
  <mu-data-grid selection-mode="several" />
  <!-- @vue-expect-error A number is no store. -->
  <mu-data-grid :store="3" />
  <!-- @vue-expect-error That event has no such detail. -->
  <mu-data-grid @mu-item-click="$event.detail.count" />
</template>
