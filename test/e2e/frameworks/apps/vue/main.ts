import { createApp, h } from 'vue';
import 'mullion/vue';
import Signup from './signup.vue';
import Stores from './stores.vue';
import Towns from './towns.vue';

createApp(() => [h(Towns), h(Stores), h(Signup)]).mount('#app');
