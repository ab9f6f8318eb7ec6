import vue from '@vitejs/plugin-vue';

export default {
  base: './',
  plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('mu-') } } })],
  esbuild: { jsx: 'automatic' },
  build: {
    minify: false,
    reportCompressedSize: false,
    rollupOptions: { input: ['react/index.html', 'vue/index.html'] },
  },
};
